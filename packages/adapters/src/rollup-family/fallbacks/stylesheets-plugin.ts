import path from 'node:path';
import {
	asProgram,
	type Code,
	diagnoseBuild,
	formatDiagnostic,
	lazy,
	SASS_RE,
	STYLESHEET_RE,
	wholeFile,
	withoutQuery,
} from '@unplugin-wordpress/core';
import {
	diagnoseUtf16,
	explainMissingPackage,
	loadPostcssPlugins,
	perFilePostcss,
	SassCompiler,
} from '@unplugin-wordpress/stylesheets';
import type { Driver } from '../driver.ts';
import type { PluginContext, FamilyPlugin } from '../plugin-api.ts';
import { runPostcss } from './postcss.ts';

/** The CSS pipeline that Rollup and Rolldown lack. */
export function stylesheetsPlugin(driver: Driver): FamilyPlugin {
	const { project } = driver.session;
	const { root } = project;
	const { compat } = driver.session.settings;
	const sass = new SassCompiler({ root, toolFolders: [import.meta.dirname], sourceMaps: true, urlBase: 'stylesheet' });
	const postcssPlugins = lazy(async () => {
		const perFile = perFilePostcss(project);
		return perFile ? [perFile] : loadPostcssPlugins(project);
	});
	/** The set outlasts a build, as Rollup's watcher does not transform a stylesheet again until one of these changes. */
	const inputs = new Set<string>();

	async function compileSass(source: string, file: string, watch: (file: string) => void): Promise<Code> {
		const { diagnostics } = driver.build;
		const compiled = await sass.compile(source, file).catch((error: unknown) => {
			const diagnostic = explainMissingPackage(String(error), file);
			if (diagnostic) diagnostics.push(diagnostic);
			throw error;
		});
		const hint = 'Install it: npm install --save-dev sass-embedded@1';
		const missing = diagnoseBuild('build/missing-compiler', wholeFile(file), 'Sass is not installed.', hint);
		diagnostics.push(...(compiled?.diagnostics ?? [missing]));
		for (const log of compiled?.logs ?? []) console.warn(log);
		for (const partial of compiled?.files ?? []) watch(partial);
		return compiled?.code ?? { text: '' };
	}

	return {
		name: 'unplugin-wordpress:stylesheets',
		transform: {
			order: 'post',
			filter: { id: STYLESHEET_RE },
			async handler(source, id) {
				if (isJavaScript(source, this)) return null;
				const file = withoutQuery(id);
				const watch = (input: string): void => {
					this.addWatchFile(input);
					inputs.add(path.resolve(input));
				};

				const utf16 = diagnoseUtf16(source, file);
				if (utf16) throw new Error(formatDiagnostic(utf16, root));
				const css = source.replace(/^\uFEFF/, '');
				const input = SASS_RE.test(file) ? await compileSass(css, file, watch) : { text: css };
				const plugins = await postcssPlugins();
				const { code, classes, result } = await runPostcss(input, file, { root, plugins, context: this, compat });
				for (const message of result.messages) {
					if (message.type === 'dependency') watch(message.file);
					else if (message.type === 'dir-dependency') this.addWatchFile(message.dir);
				}
				for (const { text, line = 1, column = 1 } of result.warnings()) {
					const place = { file, line, column };
					driver.build.diagnostics.push(diagnoseBuild('build/stylesheet', place, text, 'Check the stylesheet.'));
				}
				return {
					code: exportClasses(classes ?? {}),
					map: { mappings: '' },
					meta: { compiledStylesheet: code },
					moduleSideEffects: false,
					moduleType: 'js',
				};
			},
		},
		buildEnd() {
			for (const input of inputs) driver.build.inputs.add(input);
			return sass.close();
		},
	};
}

/** As on Vite, the classes of a CSS module are its default export, and each is a named export too. */
function exportClasses(classes: Readonly<Record<string, string>>): string {
	const named = Object.entries(classes)
		.filter(([name]) => name !== 'default')
		.map(
			([name, value], at) => `const c${at} = ${JSON.stringify(value)}; export { c${at} as ${JSON.stringify(name)} };`,
		);
	return [...named, `export default ${JSON.stringify(classes)};`].join('\n');
}

/** Whether another plugin has taken care of a stylesheet, and left a module in its place. */
function isJavaScript(source: string, context: PluginContext): boolean {
	if (!/(?<![@\w-])(?:export|import|var|let|const)[\s{*"']/.test(source)) return false;
	try {
		const { body } = asProgram(context.parse(source));
		return body.some(({ type }) => /^(?:Export|Import|Variable)/.test(type));
	} catch {
		return false;
	}
}
