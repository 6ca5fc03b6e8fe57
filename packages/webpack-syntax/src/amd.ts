import { stringValue } from '@unplugin-wordpress/core';
import type { CallExpression, Node } from 'estree';
import { contains, type Source } from './source.ts';

/** What AMD gives a factory that names no dependencies. */
const LOCALS = ['require', 'exports', 'module'];

const quote = JSON.stringify;

/**
 * Lets a UMD or AMD file take the branch that it takes under webpack, which provides `define`. Returns whether the file
 * now uses `module`.
 */
export function rewriteAmd(source: Source, required: (request: string) => string): boolean {
	const uses = source.uses('define');
	const calls = uses.flatMap((use) => source.callOf(use) ?? []);
	if (calls.length === 0) return false;

	const lists = calls.map(dependenciesOf);
	const names = calls.flatMap(({ arguments: [name] }) => (name && stringValue(name)) ?? []);
	const isKnown = lists.every((list) => list?.every((request) => !names.includes(request) || request === 'jquery'));
	const takesAmd = isKnown && !names.includes('jquery') && needsAmd(source, lists.flat());

	for (const use of uses) {
		const [call, test] = [source.callOf(use), source.typeofOf(use)];
		// A module loader that happens to be on the page must not take the file for its own.
		if (test) source.replace(test, takesAmd ? '"function"' : '"undefined"');
		else if (takesAmd) source.replace(use, declareDefine(source, call, required));
		else if (call && !source.isGuarded(use)) {
			source.report(use, {
				code: 'build/webpack-only',
				message:
					'The dependencies of this AMD define() are not a plain list of files or packages, so it cannot be bundled.',
				hint: 'Use `import` and `export`.',
			});
		}
	}
	return takesAmd;
}

/**
 * The CommonJS branch is the safer one where it does the same: lodash's AMD branch replaces WordPress's `window._`. But
 * that of a jQuery plugin often only exports a function that would install it.
 */
function needsAmd(source: Source, dependencies: readonly (string | undefined)[]): boolean {
	const [modules, exports] = [source.uses('module'), source.uses('exports')];
	if (modules.length + exports.length === 0 || dependencies.includes('jquery')) return true;
	const exportsInstaller = modules.some((use) => {
		const member = source.memberOf(use);
		const parent = member && source.parent(member.node);
		return parent?.type === 'AssignmentExpression' && parent.right.type === 'FunctionExpression';
	});
	return exportsInstaller || !source.uses('define').some((use) => source.typeofOf(use));
}

/** The requests in a call's list of dependencies, or nothing if they are computed. */
function dependenciesOf(call: CallExpression): string[] | undefined {
	const list = call.arguments.at(-2);
	if (!list || stringValue(list) !== undefined) return LOCALS;
	if (list.type !== 'ArrayExpression') return undefined;
	const requests = list.elements.flatMap((item) => (item && stringValue(item)) ?? []);
	return requests.length === list.elements.length ? requests : undefined;
}

/** Returns the expression that stands for one use of `define`. */
function declareDefine(
	source: Source,
	call: CallExpression | undefined,
	required: (request: string) => string,
): string {
	if (!call) {
		return `${source.declare('amd', (name) => `function ${name}() { return Object.assign(() => {}, { amd: {} }); }`)}()`;
	}
	const values = (dependenciesOf(call) ?? []).map((request) => {
		if (request === 'exports') return 'module.exports';
		if (request === 'module') return 'module';
		if (request !== 'require') return required(request);
		const cases = innerRequests(source, call).map((inner) => `case ${quote(inner)}: return ${required(inner)};`);
		return `(request) => { switch (request) { ${cases.join(' ')} } throw new Error("Cannot find module " + request); }`;
	});
	const body = [
		'var factory = arguments[arguments.length - 1];',
		`var value = typeof factory === "function" ? factory.call(${['module.exports', ...values].join(', ')}) : factory;`,
		'if (value !== undefined) module.exports = value;',
	];
	return source.declare('define', (name) => `function ${name}() { ${body.join(' ')} }`);
}

/** What a factory asks of the `require` that it is given. */
function innerRequests(source: Source, define: Node): string[] {
	return source.all('CallExpression').flatMap((call) => {
		const [request] = call.arguments;
		const isRequire = call.callee.type === 'Identifier' && call.callee.name === 'require';
		return (isRequire && request && contains(define, call) ? stringValue(request) : undefined) ?? [];
	});
}
