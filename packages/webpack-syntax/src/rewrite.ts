import { stringValue } from '@unplugin-wordpress/core';
import type { Identifier } from 'estree';
import { rewriteAmd } from './amd.ts';
import { convertToModule, type RequireHost, requireWriter, rewriteRequire } from './commonjs.ts';
import { type ContextHost, rewriteComputedRequire, rewriteContext, rewriteImport } from './contexts.ts';
import { globalNames, type GlobalsHost, rewriteGlobals, rewriteHot } from './globals.ts';
import { rewriteSloppyMode, sloppyNames, topLevelThis } from './sloppy-mode.ts';
import type { Source } from './source.ts';

export interface RewriteHost extends Omit<ContextHost & RequireHost, 'required'>, GlobalsHost {}

/** Matches what Rollup and Rolldown leave of a `require` that they do not understand. */
const REQUIRE_RE = /\b(?:_*r|commonjsR)equire\b(?!\$)/;

/** Records the edits that let a source do what it does under webpack, and the problems that no edit can solve. */
export function rewrite(source: Source, host: RewriteHost): void {
	const { isModule } = source;
	source.findGlobals([
		'require',
		'module',
		'exports',
		'define',
		...globalNames(source),
		...(isModule ? [] : sloppyNames(source)),
	]);
	const contexts = { ...host, required: requireWriter(source, host.support) };

	for (const use of source.uses('require')) rewriteUseOfRequire(source, use, contexts);
	for (const node of source.all('ImportExpression')) rewriteImport(source, node, contexts);
	for (const node of source.all('MetaProperty')) {
		const member = source.memberOf(node);
		const call = member?.name === 'webpackContext' ? source.callOf(member.node) : undefined;
		if (call) rewriteContext(source, call, contexts);
	}
	rewriteGlobals(source, host);
	const commonJs = rewriteHot(source);

	if (isModule) {
		for (const use of [...commonJs, ...source.uses('define')].filter((node) => !source.isGuarded(node))) {
			source.report(use, {
				code: 'build/webpack-only',
				message: `An ES module has no \`${use.name}\`, so this would throw in the browser.`,
				hint: 'Use `export`.',
				remains: new RegExp(`\\b${use.name}\\b`),
			});
		}
		return;
	}

	rewriteSloppyMode(source);
	const usesAmd = rewriteAmd(source, contexts.required);
	// A bundler does this by itself in a file that it knows to be CommonJS.
	const ownThis = host.support === 'bundler' && commonJs.length > 0 ? [] : topLevelThis(source);
	for (const node of ownThis) source.replace(node, 'module.exports');
	if (host.support === 'bundler') return;
	if (usesAmd || commonJs.length + ownThis.length > 0) convertToModule(source);
	// In a script, a compiler would `require()` the JSX runtime.
	else if (source.hasJsx) source.append('export {};');
}

function rewriteUseOfRequire(source: Source, use: Identifier, contexts: ContextHost & RequireHost): void {
	const call = source.callOf(use);
	const member = source.memberOf(use);
	const memberCall = member && source.callOf(member.node);
	const request = call?.arguments[0] && stringValue(call.arguments[0]);

	if (call && request !== undefined) return rewriteRequire(source, call, request, contexts);
	if (call && rewriteComputedRequire(source, call, contexts)) return;
	if (memberCall && member.name === 'context') return rewriteContext(source, memberCall, contexts);
	// `require.main === module` asks whether Node was started with this file.
	if (member?.name === 'main') return source.replace(member.node, 'undefined');
	if (source.isGuarded(use)) return;

	// Such a call throws under webpack too, so in a package it is in a function that is meant for Node alone.
	if (call && (!source.isDependency || source.runsOnLoad(use))) {
		source.report(use, {
			code: 'build/computed-path',
			message: 'No file can be found for this require(), so it would throw in the browser.',
			hint: "Start the path with a folder that holds the files, as in require('./parts/' + name + '.js'), or use `import`.",
			remains: REQUIRE_RE,
		});
	} else if (member && (memberCall || !source.isDependency)) {
		source.report(use, {
			code: 'build/webpack-only',
			message: `Only webpack and Node provide require.${member.name}, so this would fail in the browser.`,
			hint:
				member.name === 'ensure'
					? 'Use import().'
					: 'Import the file. For its URL, use `new URL(path, import.meta.url)`.',
			remains: REQUIRE_RE,
		});
	}
}
