import { MEDIA_RE, memoised, stringValue, SVG_RE } from '@unplugin-wordpress/core';
import type { CallExpression, Node } from 'estree';
import { isFunction, type Source } from './source.ts';

/**
 * Who deals with `require()` and `module.exports` in a file. Where the bundler does not, requires become imports, which
 * run first. The dev server prefers that to an error. A build allows it only where it changes nothing.
 */
export type CommonJsSupport = 'bundler' | 'safe-imports' | 'imports';

export interface RequireHost {
	support: CommonJsSupport;
	/** See `requireWriter()`. */
	required(request: string): string;
	/** Whether the page provides an import. */
	isExternal(request: string): boolean;
}

const quote = JSON.stringify;

/** What `require()` gives for a namespace: of a file that was converted here, an ES module, or a package that Vite converted. */
const UNWRAP = `(all) => all.__commonJs ? all.__commonJs.exports
	: !Object.getPrototypeOf(all) || all.__esModule || !('default' in all) ? all : all.default`.replace(/\s+/g, ' ');

/** Writes the code that stands for `require()` of a known request. */
export function requireWriter(source: Source, support: CommonJsSupport): (request: string) => string {
	return memoised((request: string) => {
		// webpack gives these as values, where the other bundlers make ES modules of them.
		const isUrl = MEDIA_RE.test(request);
		if (support === 'bundler') return `require(${quote(request)})${isUrl ? '.default' : ''}`;
		if (isUrl || request.endsWith('.json'))
			return source.declare('required', (name) => `import ${name} from ${quote(request)};`);
		const all = source.declare('required', (name) => `import * as ${name} from ${quote(request)};`);
		return `${source.declare('require', (name) => `function ${name}() { return (${UNWRAP})(${all}); }`)}()`;
	});
}

/** Deals with `require()` of one fixed request. */
export function rewriteRequire(
	source: Source,
	call: CallExpression,
	request: string,
	{ support, required, isExternal }: RequireHost,
): void {
	const member = source.memberOf(call);
	if (MEDIA_RE.test(request)) return source.replace(member?.name === 'default' ? member.node : call, required(request));
	if (support === 'bundler') return;

	const callee = source.uses('require').find(({ start }) => start >= call.start) ?? call;
	const isOptional = source.ancestors(call).some(({ type }) => type === 'TryStatement');
	const isData = isExternal(request) || SVG_RE.test(request) || request.endsWith('.json');
	if (!isOptional && (support === 'imports' || isData || runsFirst(source, call))) {
		if (source.parent(call)?.type !== 'ExpressionStatement') return source.replace(call, required(request));
		source.append(`import ${quote(request)};`);
		return source.replace(call, 'void 0');
	}
	if (source.isGuarded(callee)) return;
	source.report(call, {
		code: 'build/webpack-only',
		message: `Nothing bundles this require() of "${request}", so it would throw in the browser.`,
		hint: 'Use `import`, or add @rollup/plugin-commonjs with `transformMixedEsModules: true`.',
		remains: /\brequire\s*\(/,
	});
}

/** Whether the call is sure to run, and nothing but imports and other requires comes before it. */
function runsFirst(source: Source, call: Node): boolean {
	if (!source.runsOnLoad(call) || source.ancestors(call).some(isFunction)) return false;
	const isRequire = (node: Node | null | undefined): boolean =>
		node?.type === 'MemberExpression'
			? isRequire(node.object)
			: node?.type === 'CallExpression' && node.callee.type === 'Identifier' && node.callee.name === 'require';
	const isInert = (node: Node): boolean => {
		if (node.type === 'VariableDeclaration') return node.declarations.every(({ init }) => isRequire(init));
		if (node.type === 'ExpressionStatement') return node.expression.type === 'Literal' || isRequire(node.expression);
		return node.type === 'ImportDeclaration' || node.type === 'FunctionDeclaration';
	};
	return source.program.body.every((node) => node.end > call.start || isInert(node));
}

/** Makes an ES module of a CommonJS file, for a bundler that cannot. */
export function convertToModule(source: Source): void {
	const first = source.program.body.find((node) => !('directive' in node && node.directive));
	source.insert(first?.start ?? 0, ';var module = { exports: {} }, exports = module.exports;');
	source.append('export { module as __commonJs };');
	source.append('export default module.exports?.__esModule ? module.exports.default : module.exports;');
	for (const key of exportedNames(source)) {
		source.declare(
			'export',
			(name) => `const ${name} = module.exports?.[${quote(key)}]; export { ${name} as ${quote(key)} };`,
		);
	}
}

/** The names that the file seems to export. One too many does no harm. */
function exportedNames(source: Source): Set<string> {
	const isExports = ({ start, end }: Node): boolean =>
		/^(?:(?:module\.)?exports|this)$/.test(source.code.slice(start, end));
	const keyOf = (key: Node): string | undefined => (key.type === 'Identifier' ? key.name : stringValue(key));
	const keysOf = (value: Node | null | undefined): (string | undefined)[] =>
		value?.type === 'ObjectExpression'
			? value.properties.map((item) => ('key' in item ? keyOf(item.key) : undefined))
			: [];

	const assigned = source.all('AssignmentExpression').flatMap(({ left, right }) => {
		if (isExports(left)) return keysOf(right);
		return left.type === 'MemberExpression' && isExports(left.object) ? keyOf(left.property) : [];
	});
	const defined = source
		.all('CallExpression')
		.map(({ arguments: [target, key] }) => (target && key && isExports(target) ? stringValue(key) : undefined));
	// An AMD or UMD factory returns its exports.
	const returned = source.uses('define').length > 0 ? source.all('ReturnStatement') : [];
	const names = [...assigned, ...defined, ...returned.flatMap(({ argument }) => keysOf(argument))];
	return new Set(
		names.flatMap((name) => (name === undefined || name === 'default' || name === '__esModule' ? [] : name)),
	);
}
