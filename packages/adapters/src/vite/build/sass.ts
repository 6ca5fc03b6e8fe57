import path from 'node:path';
import { type Diagnostic, formatDiagnostic, lazy, SASS_RE, withoutQuery } from '@unplugin-wordpress/core';
import { explainMissingPackage, isOwnImporter, SassCompiler } from '@unplugin-wordpress/stylesheets';
import type { ResolvedConfig } from 'vite';
import { precompileStylesheets, viteFolder } from '../workarounds.ts';

/** How Vite resolves the imports of Sass. */
const RESOLVE_OPTIONS = {
	extensions: ['.scss', '.sass', '.css'],
	mainFields: ['sass', 'style'],
	conditions: ['sass', 'style', 'development|production'],
	tryIndex: true,
	tryPrefix: '_',
	preferRelative: true,
	skipMainField: true,
};

export interface SassHost {
	root: string;
	sourceMaps: boolean;
	report(diagnostic: Diagnostic): void;
	/** Is told of each file that a stylesheet is compiled from or refers to. */
	noteInput?(file: string): void;
}

/**
 * Compiles Sass in Vite's place, with Vite's options, for the sake of the cache and of `url()` in partials. Returns
 * whether that could be set up.
 */
export function compileSass(config: ResolvedConfig, host: SassHost): boolean {
	const resolver = lazy(() => config.createResolver(RESOLVE_OPTIONS));
	const sass = new SassCompiler({
		root: host.root,
		toolFolders: viteFolder(config),
		sourceMaps: host.sourceMaps,
		urlBase: 'partial',
		async resolve(url, importer) {
			const found = await resolver()(url, importer);
			return found !== undefined && /\.(?:s[ac]ss|css)$/.test(found) ? path.resolve(found) : undefined;
		},
	});

	return precompileStylesheets(config, {
		async compile(source, id) {
			if (!SASS_RE.test(id)) return undefined;
			const given = config.css.preprocessorOptions?.[/\.sass(?:$|\?)/.test(id) ? 'sass' : 'scss'];
			const { additionalData = '', importers = [], ...options } = given ?? {};
			const added =
				typeof additionalData === 'string' ? additionalData + source : await additionalData(source, withoutQuery(id));
			const text = typeof added === 'string' ? added : added.content;
			const own = importers.filter((importer) => !isOwnImporter(importer));
			// Vite then compiles it, and gives the error in the form that its overlay and its watcher know.
			const compiled = await sass.compile(text, id, { ...options, importers: own }).catch(() => undefined);
			for (const diagnostic of compiled?.diagnostics ?? []) host.report(diagnostic);
			return compiled;
		},
		explain(error, id) {
			const diagnostic = explainMissingPackage(String(error), withoutQuery(id));
			if (diagnostic) host.report(diagnostic);
		},
		noteInput: (file) => host.noteInput?.(file),
		close: () => sass.close(),
	});
}

/** The same for the dev server, where a stylesheet is compiled apart from any build. */
export function serveSass(config: ResolvedConfig, root: string): void {
	const report = (diagnostic: Diagnostic): void => config.logger.warn(formatDiagnostic(diagnostic, root));
	compileSass(config, { root, sourceMaps: Boolean(config.css.devSourcemap), report });
}
