import { escapeRegExp, PUBLIC_PATH } from '@unplugin-wordpress/core';
import type { Identifier } from 'estree';
import type { Source } from './source.ts';

/** What webpack puts in place of these in a build for browsers. */
const MOCKS: Readonly<Record<string, string>> = { __dirname: '"/"', __filename: '"/index.js"' };
const NODE_GLOBALS = ['process', 'Buffer', 'setImmediate'];

const WEBPACK_NAME_RE = /^__(?:webpack_\w+__|non_webpack_require__|resourceQuery)$/;

/** The names of which `rewriteGlobals()` has to know whether they are globals. */
export function globalNames(source: Source): string[] {
	return [...Object.keys(MOCKS), ...NODE_GLOBALS, PUBLIC_PATH, ...webpackNames(source)];
}

/** The linker provides `__webpack_public_path__`. */
function webpackNames(source: Source): Set<string> {
	const names = source.all('Identifier').map(({ name }) => name);
	return new Set(names.filter((name) => WEBPACK_NAME_RE.test(name) && name !== PUBLIC_PATH));
}

export interface GlobalsHost {
	/** Whether the bundler's config replaces an expression. */
	isDefined(expression: string): boolean;
	/** A dev server has no linker, and puts no empty object in place of `process.env`. */
	isServed: boolean;
}

/** Deals with the globals of Node and of webpack. */
export function rewriteGlobals(source: Source, host: GlobalsHost): void {
	const usesOf = (name: string): readonly Identifier[] => (host.isDefined(name) ? [] : source.uses(name));

	const replace = (use: Identifier, value: string): void => {
		const parent = source.parent(use);
		source.replace(use, parent?.type === 'Property' && parent.shorthand ? `${use.name}: ${value}` : value);
	};

	for (const [name, value] of Object.entries(MOCKS)) {
		for (const use of usesOf(name)) if (!source.isAssigned(use)) replace(use, value);
	}
	// A dev server names its own files, so there the value only has to reach the code that reads it.
	if (host.isServed) for (const use of usesOf(PUBLIC_PATH)) replace(use, `globalThis.${PUBLIC_PATH}`);
	for (const use of [...webpackNames(source)].flatMap(usesOf)) {
		if (source.isGuarded(use)) continue;
		source.report(use, {
			code: 'build/webpack-only',
			message: `Only webpack provides ${use.name}, so this would throw in the browser.`,
			hint: `Remove it, or test \`typeof ${use.name}\` first.`,
			remains: new RegExp(use.name),
		});
	}
	for (const use of NODE_GLOBALS.flatMap(usesOf)) checkNodeGlobal(source, use, host);
}

function checkNodeGlobal(source: Source, use: Identifier, { isDefined, isServed }: GlobalsHost): void {
	const member = source.memberOf(use);
	const expression = member ? `${use.name}.${member.name}` : use.name;
	if (source.isAssigned(use) || source.isGuarded(use) || isDefined(expression)) return;

	if (member && expression === 'process.env') {
		const variable = source.memberOf(member.node);
		const name = `${expression}.${variable?.name}`;
		if (variable?.name === 'NODE_ENV' || isDefined(name)) return;
		if (isServed) source.replace(member.node, 'Object()');
		// Packages read optional flags from it, and accept undefined.
		if (source.isDependency || !variable) return;
		source.report(use, {
			code: 'build/node-only',
			message: `Nothing defines ${name}, so it is undefined in the browser.`,
			hint: `Give it a value in the bundler's config: \`define: { '${name}': JSON.stringify(value) }\`.`,
			remains: new RegExp(escapeRegExp(variable.name)),
		});
	} else if (!source.isDependency || source.runsOnLoad(use)) {
		// A package may have functions that are meant for Node alone, and that nobody calls.
		source.report(use, {
			code: 'build/node-only',
			message: `${expression} belongs to Node, so this would throw in the browser.`,
			hint: `Use the browser's own API, import a package that provides it, or test \`typeof ${use.name}\` first.`,
			remains: new RegExp(`\\b${use.name}\\b`),
		});
	}
}

/** Replaces `module.hot`, since webpack's HMR is not available. Returns the other uses of `module` and `exports`. */
export function rewriteHot(source: Source): Identifier[] {
	const others = source.uses('module').filter((use) => {
		const member = source.memberOf(use);
		if (member?.name !== 'hot' || source.isAssigned(member.node)) return true;
		const parent = source.parent(member.node);
		// In `module && module.hot`, the first would throw.
		if (parent?.type === 'LogicalExpression' && parent.left.type === 'Identifier' && parent.left.name === 'module')
			source.replace(parent.left, 'true');
		source.replace(member.node, 'undefined');
		return false;
	});
	const isHotTest = (use: Identifier): boolean => {
		const parent = source.parent(use);
		const right = parent?.type === 'LogicalExpression' && parent.left === use ? parent.right : undefined;
		return source
			.uses('module')
			.some((other) => right && source.memberOf(other)?.node === right && !others.includes(other));
	};
	return [...others.filter((use) => !isHotTest(use)), ...source.uses('exports')];
}
