import { isEmpty, isNumeric, kebabCase, toText } from '../php/scalars.ts';
import { at, isTree, type Tree, type Value } from '../php/tree.ts';
import { ROOT_VARIABLE_PREFIX } from '../versions/properties.ts';
import { fontSize } from './fluid.ts';
import { type Declaration, declaration, type Sheet } from './rule.ts';

/**
 * The declarations of one style object. `isRoot` marks that of the page itself. Matches
 * `WP_Theme_JSON::compute_style_properties()`.
 */
export function declarationsOf(style: Tree, sheet: Sheet, isRoot = false): Declaration[] {
	if (style.size === 0) return [];
	const { has, properties } = sheet.release;
	const paddingAsVariables = isRoot && at(sheet.tree, 'settings', 'useRootPaddingAwareAlignments') === true;
	let declarations: Declaration[] = [];

	for (const { name, path } of properties) {
		if (!style.has(path[0])) continue;
		let value = resolveRef(at(style, ...path), sheet);
		if (name.startsWith(ROOT_VARIABLE_PREFIX)) {
			// A padding shorthand cannot be split into sides, so it stays on the body.
			if (!paddingAsVariables || (path.length === 2 && typeof value !== 'number')) continue;
			declarations = declarations.filter((earlier) => ROOT_VARIABLE_PREFIX + earlier.name !== name);
		}
		if (name === 'background-image') {
			// Merged layers can leave a URL beside a `ref`.
			const urlWins = !has('blockBackgrounds') && !isEmpty(at(style, ...path, 'url'));
			value = backgroundImage(urlWins ? at(style, ...path) : value, at(style, 'background', 'gradient'));
		} else if (path[0] === 'background' && !isRoot && has('blockBackgrounds'))
			value = withUploadDefault(name, value, style);

		if (isTree(value) || (isEmpty(value) && !isNumeric(value))) continue;
		if (name === 'font-size') value = fontSize(value, undefined, sheet.fluidSettings, has);
		if (name === 'aspect-ratio') declarations.push({ name: 'min-height', value: 'unset' });
		declarations.push(declaration(name, value, has));
	}
	return declarations;
}

/**
 * A `ref` is followed for one step, and only to a string or an image. Matches `WP_Theme_JSON::get_property_value()`.
 */
export function resolveRef(value: Value | undefined, { tree, release }: Sheet): Value | undefined {
	const ref = at(value, 'ref');
	if (ref === undefined) return value;
	const target = at(tree, ...toText(ref).split('.'));
	const isImage = release.has('blockBackgrounds') && typeof at(target, 'url') === 'string';
	return isImage || (typeof target === 'string' && !isEmpty(target)) ? target : value;
}

function backgroundImage(image: Value | undefined, gradient: Value | undefined): Value | undefined {
	if (isEmpty(image) && isEmpty(gradient)) return image;
	const url = at(image, 'url');
	const picture = isEmpty(url) ? (typeof image === 'string' ? image : '') : `url('${toText(url)}')`;
	return [gradientLayer(gradient), picture].filter((layer) => !isEmpty(layer)).join(', ');
}

function gradientLayer(gradient: Value | undefined): string {
	const text = isTree(gradient) ? '' : toText(gradient);
	if (!text.includes('var:')) return text;
	const slug = text.includes('var:preset|gradient|') ? kebabCase(text.slice(text.lastIndexOf('|') + 1)) : '';
	return slug && `var(--wp--preset--gradient--${slug})`;
}

/** An image from the media library covers its block, or is centred where it is contained. */
function withUploadDefault(name: string, value: Value | undefined, style: Tree): Value | undefined {
	if (!isEmpty(value) || isEmpty(at(style, 'background', 'backgroundImage', 'id'))) return value;
	if (name === 'background-size') return 'cover';
	if (name !== 'background-position') return value;
	return at(style, 'background', 'backgroundSize') === 'contain' ? '50% 50%' : undefined;
}
