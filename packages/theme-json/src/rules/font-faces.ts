import { at, isEmpty, isTree, itemsAt, kebabCase, toText, type Tree, treeAt, trim, type Value } from '../php-values.ts';
import { FILE_PREFIX, type FileUrl } from '../theme-files.ts';

/** By file extension, in the order in which sources are listed. */
export const FONT_FORMATS: ReadonlyMap<string, string> = new Map([
	['woff2', 'woff2'],
	['woff', 'woff'],
	['ttf', 'truetype'],
	['eot', 'embedded-opentype'],
	['otf', 'opentype'],
]);
const DISPLAYS: readonly (Value | undefined)[] = ['auto', 'block', 'fallback', 'swap', 'optional'];
const TAG_RE = /<(script|style)[^>]*>[^]*?<\/\1>|<(?!\s)[^>]*>?/gi;

/** Matches `WP_Font_Face_Resolver::get_fonts_from_theme_json()` and `WP_Font_Face::generate_and_print()`. */
export function printFontFaces(theme: Tree, fileUrl: FileUrl): string {
	const families = itemsAt(theme, 'settings', 'typography', 'fontFamilies').flatMap((list) => itemsAt(list));
	const rules = families.flatMap((family) => {
		const name = familyName(family);
		const faces = isEmpty(name) ? [] : itemsAt(family, 'fontFace').map((face) => treeAt(face));
		return faces.filter(isUsableFace).map((face) => `@font-face{${descriptors(face, name, fileUrl)}}`);
	});
	// WordPress strips HTML tags from font faces, and from no other global styles.
	return rules.join('\n').replace(TAG_RE, '').trim();
}

/** A face is named after the first font of its family's stack. Its own `fontFamily` is ignored. */
export function familyName(family: Value): string {
	return trim(toText(at(family, 'fontFamily')).split(',')[0] ?? '', `"'`);
}

export function sourcesOf(face: Value): (Value | undefined)[] {
	const src = at(face, 'src');
	return isTree(src) ? [...src.values()] : [src];
}

/** Matches `WP_Font_Face::validate_font_face_declarations()`. */
export function isUsableFace(face: Tree): boolean {
	const sources = sourcesOf(face);
	const weight = face.has('fontWeight') ? face.get('fontWeight') : '400';
	const hasSources = sources.length > 0 && sources.every((source) => typeof source === 'string' && !isEmpty(source));
	return hasSources && (typeof weight === 'string' || Number.isInteger(weight));
}

export function isInlineFont(url: string): boolean {
	return trim(url).startsWith('data:');
}

/** Everything after the last dot, a query string included. */
export function fontExtension(url: string): string {
	return /\.([^./]*)$/.exec(url)?.[1] ?? '';
}

function descriptors(face: Tree, name: string, fileUrl: FileUrl): string {
	const urls = sourcesOf(face)
		.map(toText)
		.map((source) => (source.startsWith(FILE_PREFIX) ? fileUrl(source, 'font') : source));
	const values = new Map<string, Value>([
		['font-family', name.includes(' ') && !/["']/.test(name) ? `"${name}"` : name],
		['font-style', 'normal'],
		['font-weight', '400'],
		['font-display', 'fallback'],
		['src', sourceList(urls)],
	]);
	for (const [key, value] of face) {
		if (key === 'fontFamily' || key === 'src' || (key === 'fontDisplay' && !DISPLAYS.includes(value))) continue;
		const isAxes = key === 'fontVariationSettings' && isTree(value);
		values.set(
			kebabCase(key),
			isAxes ? Array.from(value, ([axis, amount]) => `${axis} ${toText(amount)}`).join('') : value,
		);
	}
	return Array.from(values, ([key, value]) => (isEmpty(value) ? '' : `${key}:${toText(value)};`)).join('');
}

/** Of several files in one format the last counts. */
function sourceList(urls: readonly string[]): string {
	const byExtension = new Map(urls.filter((url) => !isInlineFont(url)).map((url) => [fontExtension(url), url]));
	const files = [...FONT_FORMATS].flatMap(([extension, format]) =>
		byExtension.has(extension) ? [`url('${byExtension.get(extension)}') format('${format}')`] : [],
	);
	return [...urls.filter(isInlineFont).map((url) => `url(${url})`), ...files].join(', ');
}
