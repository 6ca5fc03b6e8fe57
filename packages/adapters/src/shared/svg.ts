const ROOT_RE = /<svg\b((?:"[^"]*"|'[^']*'|[^"'>])*?)(?:\/>|>([^]*)<\/svg\s*>)/i;
const ATTRIBUTE_RE = /([^\s=]+)\s*=\s*(?:"([^"]*)"|'([^']*)')/g;
const ENTITIES: Readonly<Record<string, string>> = { amp: '&', apos: "'", gt: '>', lt: '<', quot: '"' };

/** The query that asks for an SVG file's React component. */
export const SVG_COMPONENT_QUERY = '?react-component';

export function svgDataUrl(svg: string | Uint8Array): string {
	return `data:image/svg+xml;base64,${Buffer.from(svg).toString('base64')}`;
}

/**
 * A module that exports the SVG as `ReactComponent`. It is separate from the URL's module, so that importing the URL
 * needs no React.
 */
export function svgComponentModule(svg: string): string {
	const [, attributes = '', content = ''] = ROOT_RE.exec(svg.replace(/<!--[^]*?-->/g, '')) ?? [];
	const props = Array.from(attributes.matchAll(ATTRIBUTE_RE), ([, name = '', doubleQuoted, singleQuoted]) => {
		const value = (doubleQuoted ?? singleQuoted ?? '').replace(/&(\w+);/g, (all, entity) => ENTITIES[entity] ?? all);
		return [propName(name), name === 'style' ? styleObject(value) : value];
	});
	const all = { ...Object.fromEntries(props), dangerouslySetInnerHTML: { __html: content.trim() } };
	return [
		`import { createElement } from 'react';`,
		`export function ReactComponent({ children, ...props }) {`,
		`\treturn createElement('svg', { ...${JSON.stringify(all)}, ...props });`,
		`}`,
	].join('\n');
}

function propName(attribute: string): string {
	if (attribute === 'class') return 'className';
	return /^(?:aria-|data-|--)/.test(attribute) ? attribute : attribute.replace(/[-:](.)/g, (_, c) => c.toUpperCase());
}

function styleObject(style: string): Record<string, string> {
	const declarations = Array.from(style.matchAll(/([\w-]+)\s*:\s*([^;]+)/g));
	return Object.fromEntries(declarations.map(([, name = '', value = '']) => [propName(name), value.trim()]));
}
