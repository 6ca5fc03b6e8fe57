import path from 'node:path';
import { type BuildConfig, Session } from '@unplugin-wordpress/core';
import { Driver } from './driver.ts';
import { fileUrlsPlugin } from './fallbacks/file-urls-plugin.ts';
import { filesPlugin } from './fallbacks/files-plugin.ts';
import { resolveAssetUrls } from './fallbacks/postcss.ts';
import { stylesheetsPlugin } from './fallbacks/stylesheets-plugin.ts';
import { defaultFileNames } from './file-names.ts';
import type { FamilyPlugin } from './plugin-api.ts';
import { familyPlugins } from './plugins.ts';
import { summaryPlugin } from './summary-plugin.ts';
import { WEBPACK_CONSTANTS } from './webpack-syntax.ts';

export interface Standalone {
	driver: Driver;
	plugins: FamilyPlugin[];
	/** What `define` should replace. */
	constants: Record<string, string>;
}

/** What Rollup and Rolldown share when Vite is not driving them. */
export function standalone(
	buildConfig: BuildConfig,
	host: { cwd: string; watching: boolean; writesItself?: boolean },
): Standalone {
	const environment = process.env['NODE_ENV'] ?? (host.watching ? 'development' : 'production');
	const mode = environment === 'development' ? 'development' : 'production';
	const session = new Session(buildConfig, { root: host.cwd, mode });
	const driver = new Driver(session, host.cwd, {
		toolFolders: [],
		cssMinify: mode === 'production' && { targets: [] },
		// `output.sourcemap` is not known until the sources are transformed, so maps are always made.
		sourceMaps: true,
		resolveAssetUrls,
		writesItself: host.writesItself ?? false,
	});
	return {
		driver,
		plugins: [
			stylesheetsPlugin(driver),
			filesPlugin(),
			fileUrlsPlugin(driver),
			...familyPlugins(driver),
			summaryPlugin(driver),
		],
		constants: { ...WEBPACK_CONSTANTS, 'process.env.NODE_ENV': JSON.stringify(mode), ...session.settings.constants },
	};
}

/** The user's output options over our defaults. The format is always ES, which the linker then makes scripts of. */
export function withOutputDefaults<Options extends { dir?: string | undefined; file?: string | undefined }>(
	options: Options,
	session: Session,
): Options & { format: 'es' } {
	const { file } = options;
	const given = Object.fromEntries(Object.entries(options).filter(([, value]) => value !== undefined));
	// The placeholder is an entry too, so even one file needs a folder.
	const singleFile = file && {
		file: undefined,
		dir: path.dirname(file),
		entryFileNames: Object.assign(
			({ name }: { name: string }) => (name.includes('unplugin-wordpress') ? '[name].js' : path.basename(file)),
			// The output record tells outputs apart by the text of this option.
			{ toString: () => file },
		),
	};
	return {
		...options,
		...defaultFileNames(session),
		dir: session.project.outDir,
		sourcemap: session.project.mode === 'development',
		...given,
		...singleFile,
		format: 'es',
	};
}
