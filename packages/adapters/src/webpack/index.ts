import { type BuildConfig, Session } from '@unplugin-wordpress/core';
import { createRspackPlugin, createWebpackPlugin, type UnpluginOptions } from 'unplugin';
import type { Compiler } from 'webpack';
import { requireSupported, withVersionCheck } from '../shared/bundler-versions.ts';
import { PluginGroup } from '../shared/plugin-group.ts';
import { runBuilds } from './builds.ts';
import { applyDefaults } from './defaults.ts';
import { describePass } from './describe.ts';
import { addExternals } from './externals.ts';
import { useStableIds } from './ids.ts';
import { adjustLazyTags, keepLazyModulesFromRouter } from './lazy-chunks.ts';
import type { Pass } from './pass.ts';
import { expandSass } from './patches/expanded-sass.ts';
import { readPublicPathFromPage } from './patches/public-path.ts';
import { separateChunkList } from './patches/shared-chunk-list.ts';
import { confineStrictMode } from './patches/strict-mode.ts';
import { dropUnusedFullHash } from './patches/unused-full-hash.ts';
import { printSummary } from './reporting.ts';
import { addFileRules, dropFragments } from './rules.ts';
import { splitSharedModules } from './shared-script.ts';
import { editScripts, keepRtlDirectives, serveModules } from './sources.ts';
import { addBoundaries } from './stylesheets/boundaries.ts';
import { minifyStylesheets, refuseIgnoredComposes } from './stylesheets/output.ts';
import { resolveUrlsFromPartials } from './stylesheets/partial-urls.ts';
import { watchInputs, watchSassImports } from './watching.ts';

/** A plugin for webpack or Rspack. */
export interface CompilerPlugin {
	apply(compiler: object): void;
}

export function webpackPlugin(name: string, api: PluginGroup): CompilerPlugin {
	return Object.assign(createWebpackPlugin(() => definition(name, api))(), { api });
}

export function rspackPlugin(name: string, api: PluginGroup): CompilerPlugin {
	return Object.assign(createRspackPlugin(() => definition(name, api))(), { api });
}

function setUpCompiler(compiler: Compiler, config: BuildConfig): void {
	const { mode, output } = compiler.options;
	const session = new Session(config, {
		root: compiler.context,
		outDir: output.path,
		mode: mode === 'development' ? mode : 'production',
	});
	const pass = runBuilds(compiler, session, setUpPass);
	watchInputs(compiler, pass);
	if (session.settings.layout) printSummary(compiler, pass.build);
}

/** What each of the two compilers does. */
function setUpPass(compiler: Compiler, pass: Pass): void {
	const { constants, layout, sharesChunks } = pass.session.settings;
	applyDefaults(compiler, pass);
	if (layout) addFileRules(compiler, pass, layout);
	editScripts(compiler, pass);
	serveModules(compiler, pass);
	addExternals(compiler, pass);
	if (constants) new compiler.webpack.DefinePlugin({ ...constants }).apply(compiler);
	useStableIds(compiler, pass);
	readPublicPathFromPage(compiler, pass);

	if (layout) {
		expandSass(compiler, pass);
		keepRtlDirectives(compiler, pass);
		watchSassImports(compiler, pass);
		resolveUrlsFromPartials(compiler, pass);
		addBoundaries(compiler, pass);
		refuseIgnoredComposes(compiler, pass);
		minifyStylesheets(compiler, pass);
		adjustLazyTags(compiler, pass);
		keepLazyModulesFromRouter(compiler, pass);
		dropFragments(compiler);
		dropUnusedFullHash(compiler, pass);
		confineStrictMode(compiler, pass);
	}
	if (sharesChunks && pass.format === 'classic') {
		splitSharedModules(compiler, pass);
		separateChunkList(compiler, pass);
	}
	describePass(compiler, pass);
}

function definition(name: string, api: PluginGroup): UnpluginOptions {
	const apply = (compiler: object): void => {
		requireSupported(...versionOf(compiler));
		const all = isCompiler(compiler) && api.lead(compiler.options.plugins);
		if (all) setUpCompiler(compiler, withVersionCheck(all, ...versionOf(compiler)));
	};
	return { name, webpack: apply, rspack: apply };
}

/** Rspack has all of webpack's interface that the adapter uses, under types of its own. */
function isCompiler(compiler: object): compiler is Compiler {
	return 'webpack' in compiler && 'hooks' in compiler;
}

/** webpack 4 does not tell its version. */
function versionOf(compiler: object): ['webpack' | 'rspack', string | undefined] {
	if (!isCompiler(compiler)) return ['webpack', undefined];
	const { webpack } = compiler;
	return 'rspackVersion' in webpack ? ['rspack', String(webpack.rspackVersion)] : ['webpack', webpack.version];
}
