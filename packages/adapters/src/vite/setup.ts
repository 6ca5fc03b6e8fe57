import path from 'node:path';
import { type BuildConfig, Session } from '@unplugin-wordpress/core';
import type { ConfigEnv, Plugin, ResolvedConfig, UserConfig, ViteDevServer } from 'vite';
import { checkFolderName, withoutQuery } from '../files.ts';
import { perFilePostcss } from '../stylesheets/postcss-config.ts';
import { sassImporter } from '../stylesheets/sass-importer.ts';

/** What the adapter does for one of Vite's commands. */
export interface ViteSetup {
	/** Merged over the user's config. */
	config: UserConfig;
	configResolved(config: ResolvedConfig): void;
	configureServer?(server: ViteDevServer): void;
	plugins(): (Plugin | Plugin[])[];
	/** Whether the plugins also run where code is built for a server. */
	includesServer?: boolean;
}

export function createSession(buildConfig: BuildConfig, config: UserConfig, environment: ConfigEnv): Session {
	checkFolderName(path.resolve(config.root ?? ''), 'Vite', /\?/);
	const isDevelopment = environment.mode === 'development' || process.env['NODE_ENV'] === 'development';
	return new Session(buildConfig, {
		root: path.resolve(config.root ?? ''),
		outDir: config.build?.outDir,
		mode: isDevelopment ? 'development' : 'production',
	});
}

/** The config that building and serving share. The user's own values are kept. */
export function commonConfig({ project, settings }: Session, config: UserConfig): UserConfig {
	const postcss = config.css?.postcss === undefined ? perFilePostcss(project) : undefined;
	const sass = { importers: [sassImporter(project.root)], charset: false, quietDeps: true };
	const { jsx } = config.oxc || {};
	const { modules = {} } = config.css ?? {};
	const keepsClassNames = settings.compat && modules && !modules.generateScopedName;
	const generateScopedName = (name: string, id: string): string =>
		settings.compat?.className(name, withoutQuery(id)) ?? name;
	return {
		// A plugin's `public` folder is usually PHP, and is not to be copied.
		publicDir: config.publicDir ?? false,
		define: { ...settings.constants, ...config.define },
		css: {
			preprocessorOptions: { scss: sass, sass },
			...(postcss && { postcss: { plugins: [postcss] } }),
			...(keepsClassNames && { modules: { generateScopedName } }),
		},
		// The page provides the JSX runtime, and it has no development build.
		...(config.oxc !== false && typeof jsx !== 'string' && { oxc: { jsx: { development: false } } }),
	};
}
