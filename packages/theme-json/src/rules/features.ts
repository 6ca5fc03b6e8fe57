import type { Sheet } from '../layers/sheet.ts';
import { at, EMPTY, isEmpty, toNumber, toText, type Tree, treeAt, without, withValue } from '../php-values.ts';
import { featureRoot, type FeatureSelectors } from '../versions/release.ts';
import { declarationsOf } from './declarations.ts';
import { addDeclarations, type BySelector, type Declaration } from './rule.ts';

const INDENTED_PARAGRAPHS = '.wp-block-paragraph + .wp-block-paragraph';
const BUTTON = '.wp-block-button';
const DIMENSION_PRESET_RE = /^var\(--wp--preset--dimension--(.*).$/s;

/**
 * Divides a block's style between the selectors of its features and the block's own. Matches
 * `WP_Theme_JSON::get_feature_declarations_for_node()`.
 */
export function divideStyle(
	style: Tree,
	block: string,
	selectors: FeatureSelectors,
	sheet: Sheet,
): { features: BySelector; rest: Tree } {
	const features: BySelector = new Map();
	let rest = style;
	const move = (selector: string, ...path: string[]): void => {
		addDeclarations(features, selector, declarationsOf(withValue(EMPTY, path, at(rest, ...path) ?? null), sheet));
		rest = without(rest, ...path);
	};

	for (const [feature, inner] of selectors) {
		if (isEmpty(style.get(feature)) || (feature === 'css' && sheet.release.has('customCssSelector'))) continue;
		for (const [key, selector] of typeof inner === 'string' ? [] : inner) {
			if (key !== 'root' && !isEmpty(at(rest, feature, key))) move(selector, feature, key);
		}
		const root = featureRoot(selectors, feature);
		if (root) move(root, feature);
	}

	if (block === 'core/paragraph') indentAllParagraphs(features, sheet);
	const button = sheet.release.has('buttonWidthGap') && features.get(BUTTON)?.map((own) => leaveRoomForGap(own, sheet));
	if (button) features.set(BUTTON, button);
	return { features, rest };
}

function indentAllParagraphs(features: BySelector, { tree }: Sheet): void {
	const settings = treeAt(tree, 'settings');
	const mode =
		at(settings, 'blocks', 'core/paragraph', 'typography', 'textIndent') ?? at(settings, 'typography', 'textIndent');
	const indent = features.get(INDENTED_PARAGRAPHS);
	if (mode !== 'all' || !indent) return;
	features.delete(INDENTED_PARAGRAPHS);
	features.set('.wp-block-paragraph', indent);
}

/** Two buttons of 50% have to fit in one row, gap included. */
function leaveRoomForGap(entry: Declaration, { tree }: Sheet): Declaration {
	if (entry.name !== 'width' || entry.value === undefined) return entry;
	const slug = DIMENSION_PRESET_RE.exec(entry.value)?.[1];
	const width = slug === undefined ? entry.value : buttonWidthPreset(slug, treeAt(tree, 'settings'));
	if (!width.endsWith('%')) return entry;
	const percent = toText(toNumber(width));
	return { ...entry, value: `calc(${percent} * 1% - (var(--wp--style--block-gap, 0.5em) * (1 - ${percent} / 100)))` };
}

function buttonWidthPreset(slug: string, settings: Tree): string {
	const own = treeAt(settings, 'blocks', 'core/button', 'dimensions', 'dimensionSizes');
	const shared = [...treeAt(settings, 'dimensions', 'dimensionSizes')].filter(([origin]) => !own.has(origin));
	const presets = [...own, ...shared].flatMap(([, list]) => [...treeAt(list).values()]);
	const found = presets.find((preset) => at(preset, 'slug') === slug && at(preset, 'size') !== undefined);
	return toText(at(found, 'size'));
}
