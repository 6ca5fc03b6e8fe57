import type { PresetPreview, ThemePreview, VariationPreview } from '@unplugin-wordpress/core';
import { type Html, markup, section } from './html.ts';

type Declarations = Iterable<readonly [property: string, value: string | undefined]>;

/** What could end a declaration, hide its end, or load something. */
const UNSAFE_RE = /[;{}\\<>!@\p{Cc}]|\/\*|(?:url|src|image|image-set)\(/iu;

/** What a style variation's card takes from the compiled styles. */
const CARD_PROPERTIES = ['background', 'background-color', 'color', 'font-family', 'font-weight'];

const MOST_DOTS = 6;

export function renderTheme(theme: ThemePreview, urlOf: (file: string) => string): Html {
	const family = theme.declarations.get('font-family');
	const swatches = (presets: readonly PresetPreview[], property: string): Html[] =>
		presets.map(
			(preset) => markup`<figure>
				<div class="swatch"><div style="${style([[property, preset.value]])}"></div></div>${caption(preset)}
			</figure>`,
		);
	const rows = (presets: readonly PresetPreview[], sample: (value: string) => Html): Html[] =>
		presets.map((preset) => markup`<figure>${caption(preset)}${sample(preset.value)}</figure>`);
	const text = (declarations: Declarations): Html =>
		markup`<div class="sample" style="${style(declarations)}">Code is poetry</div>`;

	const variations =
		theme.variations.length > 0 ? [{ ...theme, title: 'Default', file: 'theme.json' }, ...theme.variations] : [];

	return markup`<style>${{ markup: fontFaceRules(theme, urlOf) }}</style>
		<div style="${style(theme.variables)}">
			${section('Palette', 'swatches', [...swatches(theme.palette, 'background-color'), ...swatches(theme.gradients, 'background')])}
			<div class="columns">
				${section('Type scale', 'rows', [
					...rows(theme.fontSizes, (size) => text(Object.entries({ 'font-size': size, 'font-family': family }))),
					...rows(theme.fontFamilies, (value) => text([['font-family', value]])),
				])}
				${section(
					'Spacing',
					'rows compact',
					rows(
						theme.spacingSizes,
						(size) => markup`<div><div class="bar" style="${style([['width', size]])}"></div></div>`,
					),
				)}
			</div>
		</div>
		${section('Style variations', 'variations', variations.map(renderVariation))}
		${section('Block styles', 'variations', theme.blockStyles.map(renderVariation))}`;
}

function caption({ name, slug, value }: PresetPreview): Html {
	return markup`<figcaption><b>${name}</b> ${slug !== name && markup`<code class="muted">${slug}</code>`}<code class="value" title="${value}">${value}</code></figcaption>`;
}

function renderVariation({ title, file, variables, declarations, palette }: VariationPreview): Html {
	const own = [...declarations].filter(([property]) => CARD_PROPERTIES.includes(property));
	const dots = palette
		.slice(0, MOST_DOTS)
		.map(({ value }) => markup`<i style="${style([['background-color', value]])}"></i>`);
	return markup`<figure>
		<div class="look" style="${style([...variables, ...own])}">Aa<span>${dots}</span></div>
		<figcaption><b>${title}</b><code class="value" title="${file}">${file}</code></figcaption>
	</figure>`;
}

/** The text of a `style` attribute. A value that is more than one plain value is left out, and shows only as text. */
function style(declarations: Declarations): string {
	return Array.from(declarations, ([property, value]) =>
		value && /^[\w-]+$/.test(property) && isPlainValue(value) ? `${property}:${value};` : '',
	).join('');
}

function isPlainValue(value: string): boolean {
	if (UNSAFE_RE.test(value)) return false;
	// An open quote or bracket would take in the declarations after it.
	let rest = value.replace(/"[^"]*"|'[^']*'/g, '');
	for (let before = ''; before !== rest;) [before, rest] = [rest, rest.replace(/\([^()"'[\]]*\)/g, '')];
	return !/["'()[\]]/.test(rest);
}

function fontFaceRules({ fontFaces }: ThemePreview, urlOf: (file: string) => string): string {
	const quoted = (text: string): string =>
		`"${text.replace(/[^\w ./%-]/gu, (character) => `\\${character.codePointAt(0)?.toString(16)} `)}"`;
	const rules = fontFaces.map(({ family, weight, style: fontStyle, file }) => {
		const descriptors = style(Object.entries({ 'font-weight': weight, 'font-style': fontStyle }));
		return `@font-face{font-family:${quoted(family)};src:url(${quoted(urlOf(file))});${descriptors}}`;
	});
	return [...new Set(rules)].join('\n');
}
