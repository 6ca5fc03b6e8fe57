import path from 'node:path';
import { type BuildConfig, isFolder, Session } from '@unplugin-wordpress/core';
import type { ConfigEnv, OxcOptions, Plugin, ResolvedConfig, UserConfig, ViteBuilder, ViteDevServer } from 'vite';
import { oxcJsx } from '../rollup-family/jsx.ts';
import { checkFolderName } from '../shared/files.ts';
import { withOwnNames } from '../shared/wp-scripts.ts';

/** Vite takes these from `NODE_ENV`, which it sets to production for a build in any mode. */
const DEVELOPMENT = {
	'process.env.NODE_ENV': '"development"',
	'import.meta.env.DEV': 'true',
	'import.meta.env.PROD': 'false',
};

/** What the adapter does for one of Vite's commands. */
export interface ViteSetup {
	/** Merged over the user's config. */
	config: UserConfig;
	configResolved(config: ResolvedConfig): void | Promise<void>;
	/** May give a hook to run after Vite has added its own middlewares. */
	configureServer?(server: ViteDevServer): (() => void) | void;
	buildApp?(builder: ViteBuilder): Promise<void>;
	plugins(config: ResolvedConfig): (Plugin | Plugin[])[];
	/** Whether the plugins also run where code is built for a server. */
	includesServer?: boolean;
}

export function createSession(buildConfig: BuildConfig, config: UserConfig, environment: ConfigEnv): Session {
	checkFolderName(path.resolve(config.root ?? ''), 'Vite', /\?/);
	const isDevelopment = environment.mode === 'development' || process.env['NODE_ENV'] === 'development';
	const session = new Session(buildConfig, {
		root: path.resolve(config.root ?? ''),
		outDir: config.build?.outDir,
		mode: isDevelopment ? 'development' : 'production',
	});
	const { settings } = session;
	const [output] = [config.build?.rolldownOptions?.output].flat();
	settings.compat &&= withOwnNames(settings.compat, output?.assetFileNames);
	return session;
}

/** The config that building and serving share. The user's own values are kept. */
export function commonConfig({ project, settings }: Session, config: UserConfig): UserConfig {
	return {
		// A plugin's `public` folder is usually PHP, and is not to be copied.
		publicDir: config.publicDir ?? false,
		define: {
			global: 'globalThis',
			...(project.mode === 'development' && DEVELOPMENT),
			...settings.constants,
			...config.define,
		},
		...(config.oxc !== false && { oxc: oxcConfig(config.oxc ?? {}) }),
	};
}

function oxcConfig({ jsx, jsxRefreshInclude }: OxcOptions): OxcOptions {
	return {
		...(typeof jsx !== 'string' && { jsx: oxcJsx(jsx) }),
		// Vite would parse the `.js` files that @vitejs/plugin-react includes as plain JavaScript. We compile those.
		...(jsxRefreshInclude && { jsxRefreshExclude: [/\.m?js(?:$|\?)/] }),
	};
}

/** The files that `vite build --watch` reads only when it starts. */
export function configFilesOf({ configFileDependencies, envDir, mode }: ResolvedConfig): string[] {
	const envFiles = ['.env', `.env.${mode}`].flatMap((name) => [name, `${name}.local`]);
	return [...configFileDependencies, ...(envDir ? envFiles.map((name) => path.join(envDir, name)) : [])];
}

/** The expressions that Vite's config replaces. */
export function definedIn({ define, build }: ResolvedConfig): object {
	const { transform } = build.rolldownOptions;
	return { ...define, ...transform?.define, ...transform?.inject };
}

export function applyAliases({ resolve, root }: ResolvedConfig, request: string): string {
	const matches = (find: string | RegExp): boolean =>
		typeof find === 'string' ? request.startsWith(`${find.replace(/\/$/, '')}/`) : find.test(request);
	const alias = resolve.alias.find(({ find }) => matches(find));
	const aliased = alias ? request.replace(alias.find, alias.replacement) : request;
	// Vite takes a leading slash for the root, if there is such a folder.
	return aliased.startsWith('/') && isFolder(root + aliased) ? root + aliased : aliased;
}
