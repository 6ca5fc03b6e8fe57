import path from 'node:path';
import { setTimeout } from 'node:timers/promises';
import { type Build, type BuildConfig, isError, isFile, isInside, type Session } from '@unplugin-wordpress/core';
import type { ConfigEnv, Plugin, UserConfig, ViteDevServer } from 'vite';
import { sourceFiles } from '../rollup-family/module-graph.ts';
import { dropPlaceholderEntry, PLACEHOLDER_ENTRY_ID } from '../rollup-family/placeholder-entry.ts';
import { PLACEHOLDER_ENTRY_RE } from '../rollup-family/plugins.ts';
import { report } from '../rollup-family/report.ts';
import { PathWatcher } from '../rollup-family/watching/path-watcher.ts';
import { sourceHooks, virtualRequest } from '../shared/source-hooks.ts';
import { buildWithShortErrors } from './build/terminal.ts';
import { Reporter } from './dev/reporter.ts';
import { createSession, type ViteSetup } from './setup.ts';

const SETTLE_MS = 60;

interface State {
	session: Session;
	build: Build;
}

/** Adds the features' modules and files to a project, such as an app or Storybook, that Vite builds in its own way. */
export async function setUpApp(
	buildConfig: BuildConfig,
	config: UserConfig,
	environment: ConfigEnv,
): Promise<ViteSetup> {
	const session = createSession(buildConfig, config, environment);
	const state: State = {
		session,
		build: await session.start([], { readOnly: environment.command === 'build', isWatching: true }),
	};
	const page = path.resolve(config.root ?? '', 'index.html');
	session.project.isApp = isFile(page);
	// Without a page it is a theme or plugin, whose output folder may hold other files.
	const defaults: UserConfig = {
		base: config.base ?? './',
		build: { outDir: config.build?.outDir ?? session.project.outDir, emptyOutDir: config.build?.emptyOutDir ?? false },
	};
	const isBuild = environment.command === 'build';
	return {
		config: isBuild && !session.project.isApp && !environment.isSsrBuild ? defaults : {},
		configResolved: ({ root, build }) => session.setOutDir(path.resolve(root, build.outDir)),
		buildApp: buildWithShortErrors,
		configureServer: (server) => follow(state, server),
		plugins: () => [sourceHooks.vite(state), ...(isBuild ? [buildPlugin(state, page)] : [])],
		includesServer: true,
	};
}

function buildPlugin(state: State, page: string): Plugin {
	const watcher = new PathWatcher(state.session.project);
	let commit: (() => void) | undefined;
	return {
		name: 'unplugin-wordpress:files',
		// Vite needs an input, and falls back on a page that may not exist.
		options: (given) => (given.input === page && !isFile(page) ? { ...given, input: PLACEHOLDER_ENTRY_ID } : null),
		resolveId: { filter: { id: PLACEHOLDER_ENTRY_RE }, handler: () => PLACEHOLDER_ENTRY_ID },
		load: { filter: { id: PLACEHOLDER_ENTRY_RE }, handler: () => 'console.log();' },
		async buildStart() {
			watcher.start(this);
			const build = (state.build = await state.session.start([], { isWatching: this.meta.watchMode }));
			watcher.add(this, [...build.watchedFiles, ...build.watchedFolders]);
			for (const folder of build.watchedFolders) watcher.addFolder(folder);
		},
		buildEnd(error) {
			if (error) state.build.sourceFiles.rollBack();
			else if (state.build.settledDiagnostics().some(isError)) report(this, state.build);
		},
		async generateBundle({ dir }, bundle, isWrite) {
			const { session, build } = state;
			dropPlaceholderEntry(bundle);
			if (this.environment.config.consumer === 'client') {
				if (dir !== undefined) session.setOutDir(path.resolve(dir));
				const { files, prepareWrite } = await build.finish({
					name: undefined,
					scripts: [],
					stylesheets: [],
					read: () => undefined,
				});
				const inputs = (): string[] => sourceFiles(this.getModuleIds());
				const write = isWrite
					? prepareWrite({ bundled: new Map(), inputs, isWatching: this.meta.watchMode })
					: undefined;
				// Vite would truncate a file that a site is using, so those are swapped in afterwards.
				const inUse = new Map([...files].filter(([file]) => write && isFile(path.join(session.project.outDir, file))));
				for (const [fileName, source] of files)
					if (!inUse.has(fileName)) this.emitFile({ type: 'asset', fileName, source });
				commit = () => write?.commit(inUse);
			}
			report(this, build);
			build.sourceFiles.keep();
		},
		writeBundle: () => commit?.(),
		closeWatcher: () => watcher.close(),
	};
}

/** Plans again when an input changes, and reloads the virtual modules. A dev server writes no files. */
function follow(state: State, server: ViteDevServer): void {
	const reporter = new Reporter(server.environments.client);
	let latest = state.build;
	let queue = Promise.resolve();
	const accept = (): boolean => {
		server.watcher.add(
			[...latest.watchedFiles, ...latest.watchedFolders].filter((file) => !isInside(server.config.root, file)),
		);
		return reporter.report(latest);
	};

	async function update(): Promise<void> {
		const previous = state.build;
		latest = await state.session.start([], { isWatching: true });
		// Pages keep what they have while a file cannot be read.
		if (!accept()) return;
		state.build = latest;
		for (const environment of Object.values(server.environments)) {
			for (const [id, module] of environment.moduleGraph.idToModuleMap) {
				const request = virtualRequest(id) ?? '';
				if (previous.virtualModule(request)?.() !== latest.virtualModule(request)?.())
					await environment.reloadModule(module);
			}
		}
	}

	accept();
	server.watcher.on('all', (_, file) => {
		if (!latest.watchedFiles.has(file) && ![...latest.watchedFolders].some((folder) => isInside(folder, file))) return;
		// An editor may empty a file first, and the watcher does not report the write that follows at once.
		queue = queue
			.then(() => setTimeout(SETTLE_MS))
			.then(update)
			.catch((error) => reporter.fail(error));
	});
}
