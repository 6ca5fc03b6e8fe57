import {
	type BuildOutput,
	type BuiltScript,
	contentText,
	type Diagnostic,
	escapeRegExp,
	listVersions,
	type ProjectSources,
	scriptFacts,
	scriptHandles,
	supportedVersions,
	type WordPressVersion,
} from '@unplugin-wordpress/core';
import { diagnose } from '../codes.ts';

/** React 19 marks its elements with this symbol, and earlier versions refuse to render them. */
const ELEMENT_TYPE = 'react.transitional.element';
const SYMBOL = String.raw`(?:/\*[^*]*\*/\s*)?Symbol\.for\(\s*["'\`]${escapeRegExp(ELEMENT_TYPE)}["'\`]\s*\)`;
/** Only React DOM has this text. A script that bundles it can render such elements by itself. */
const RENDERER_MARK = '__reactFiber$';

/** Finds bundled copies of React 19's JSX runtime in scripts that render with WordPress's React. */
export function checkReactVersion(
	output: BuildOutput,
	sources: ProjectSources,
	target: WordPressVersion,
): Diagnostic[] {
	const refusing = supportedVersions(target).filter((version) => scriptFacts(version).reactMajor < 19);
	const isAffected = (script: BuiltScript): boolean => {
		if (
			refusing.length === 0 ||
			!scriptHandles(script).some((handle) => /^(?:react|wp-(?:element|blocks)$)/.test(handle))
		)
			return false;
		const code = [script, ...script.chunks].map(({ file }) => contentText(output.read(file) ?? ''));
		return code.some((text) => text.includes(ELEMENT_TYPE)) && !code.some((text) => text.includes(RENDERER_MARK));
	};
	const bundled = output.scripts.filter(isAffected).flatMap((script) => [script, ...script.chunks]);
	return [...new Set(bundled.flatMap((script) => script.sources))].flatMap((file) => {
		const offset = findElementFactory(sources.text(file));
		if (offset < 0) return [];
		const message = `This file brings React 19's JSX runtime, whose elements the React of WordPress ${listVersions(refusing)} refuses to render.`;
		const hint =
			'Install a version of the package that imports "react/jsx-runtime", or one that was built for React 18.';
		return diagnose('dependencies/react-version', sources.locate(file, offset), message, hint);
	});
}

/** The offset at which code makes such an element. Packages such as react-is only compare with the symbol. */
function findElementFactory(code: string): number {
	if (!code.includes(ELEMENT_TYPE)) return -1;
	const assignments = code.matchAll(new RegExp(String.raw`(?<![\w$])([\w$]+)\s*=\s*${SYMBOL}`, 'g'));
	const names = Array.from(assignments, ([, name = '']) => escapeRegExp(name));
	return code.search(
		new RegExp(String.raw`\$\$typeof["']?\s*:\s*(?:${[SYMBOL, ...names].join('|')})\s*,\s*["']?type\b`),
	);
}
