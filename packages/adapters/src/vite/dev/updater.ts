import path from 'node:path';
import { setTimeout } from 'node:timers/promises';
import {
	type Build,
	type DevEvents,
	type DevSite,
	type FolderChanges,
	isError,
	isInside,
	type OpenSite,
} from '@unplugin-wordpress/core';
import type { DevEnvironment, HotUpdateOptions, Plugin, ViteDevServer } from 'vite';
import { virtualRequest } from '../../source-hooks.ts';
import { LateSaves } from '../workarounds.ts';
import { Reporter } from './reporter.ts';
import { describeServed, ServedWriter, type Sources } from './served-files.ts';
import { absoluteUrl, CLIENT_URL, originOf } from './urls.ts';

const WRITTEN: keyof DevEvents = 'unplugin-wordpress:written';
const LOADED: keyof DevEvents = 'unplugin-wordpress:loaded';

/** A folder that is renamed or deleted arrives as one event for each file. */
const SETTLE_MS = 60;

interface Running {
	server: ViteDevServer;
	environment: DevEnvironment;
	reporter: Reporter;
}

/** Keeps the dev server's folder current for as long as the server listens. */
export class Updater {
	readonly #sources: Sources;
	readonly #devSite: DevSite;
	#writer = new ServedWriter();
	readonly #lateSaves = new LateSaves();
	readonly #history: FolderChanges[] = [];
	#running: Running | undefined;
	#site: OpenSite | undefined;
	/** The last plan, even one with errors. */
	#latest: Build | undefined;
	#current: Promise<void> = Promise.resolve();
	#next: Promise<void> | undefined;

	constructor(sources: Sources, devSite: DevSite) {
		this.#sources = sources;
		this.#devSite = devSite;
	}

	attach(server: ViteDevServer): void {
		const { httpServer, config } = server;
		httpServer?.once('listening', () => {
			// The URLs of fonts and images are used on the site's pages, so they need it too.
			config.server.origin ??= originOf(server);
			const { project } = this.#sources.planner.session;
			project.devServer = { buildDir: project.outDir, clientUrl: absoluteUrl(CLIENT_URL, config) };
			project.outDir = this.#devSite.outDir;

			const environment = server.environments.client;
			const reporter = new Reporter(environment);
			environment.hot.on(LOADED, ({ revision }: DevEvents['unplugin-wordpress:loaded'], client) => {
				// Vite reloads a page whose first update meets an error, since that page may never have run. This one has.
				client.send(reporter.state);
				// A page hears nothing while it loads.
				for (const changes of this.#history.slice(revision ?? Infinity)) client.send(WRITTEN, changes);
			});
			this.#running = { server, environment, reporter };
			const forget = onProcessEnd(() => this.#stop());
			httpServer.once('close', () => {
				forget();
				this.#stop();
			});
			void this.#update();
		});
	}

	/** Vite tells the browser once this is done, so a page that reloads finds the new files. */
	plugin(): Plugin {
		return { name: 'unplugin-wordpress:update', hotUpdate: (options) => this.#onChange(options) };
	}

	async #onChange({ type, file, modules, read }: HotUpdateOptions): Promise<[] | undefined> {
		if (!this.#running || (modules.length === 0 && !this.#isWatched(file))) return undefined;
		// `read` waits for a file that an editor has emptied and not yet filled.
		await (type === 'update' ? Promise.resolve(read()).catch(() => {}) : setTimeout(SETTLE_MS));
		if (type !== 'delete') this.#lateSaves.check(file, this.#running?.server);
		await this.#update();
		// Pages keep what they have of a file that could not be read.
		const isFaulty = this.#latest
			?.settledDiagnostics()
			.some((item) => isError(item) && item.file === path.normalize(file));
		return isFaulty && file.endsWith('.json') ? [] : undefined;
	}

	#isWatched(file: string): boolean {
		const { watchedFiles, watchedFolders } = this.#latest ?? this.#sources.planner.build;
		return watchedFiles.has(path.normalize(file)) || [...watchedFolders].some((folder) => isInside(folder, file));
	}

	/** One runs at a time, and all changes that come meanwhile share the next. */
	#update(): Promise<void> {
		return (this.#next ??= this.#current.then(() => {
			this.#next = undefined;
			const running = this.#running;
			this.#current = running
				? this.#run(running).catch((error) => this.#running?.reporter.fail(error))
				: this.#current;
			return this.#current;
		}));
	}

	async #run({ server, environment, reporter }: Running): Promise<void> {
		const { planner, stylesheets } = this.#sources;
		const previous = planner.build;
		const build = (this.#latest = await planner.plan());
		const watched = [...build.watchedFiles, ...build.watchedFolders];
		server.watcher.add(watched.filter((file) => !isInside(server.config.root, file)));
		if (build.settledDiagnostics().some(isError)) return void reporter.report(build);

		const ids = [...environment.moduleGraph.idToModuleMap.keys()];
		await this.#serveAnew(
			ids.filter((id) => virtualText(id, previous) !== virtualText(id, build)),
			environment,
		);
		const served = await describeServed(this.#sources, environment);
		await this.#serveAnew(stylesheets.setLazy(served.lazyStylesheets), environment);
		if (!this.#running) return;

		const changes = await this.#writer.write(build, served);
		if (!reporter.report(build) || !this.#running) return;
		if (!this.#site) return this.#open(server);
		if (changes.written.length + changes.removed.length === 0) return;
		this.#site.setRevision(this.#history.push(changes));
		environment.hot.send(WRITTEN, changes);
	}

	#open(server: ViteDevServer): void {
		this.#site = this.#devSite.open(() => {
			this.#writer = new ServedWriter();
			void this.#update();
		});
		server.config.logger.info(this.#site.message);
	}

	async #serveAnew(ids: readonly string[], environment: DevEnvironment): Promise<void> {
		for (const module of ids.flatMap((id) => environment.moduleGraph.getModuleById(id) ?? [])) {
			if (this.#site) await environment.reloadModule(module);
			else environment.moduleGraph.invalidateModule(module);
		}
	}

	#stop(): void {
		this.#site?.close();
		this.#site = this.#running = undefined;
	}
}

function virtualText(id: string, build: Build): string | undefined {
	const request = virtualRequest(id);
	return request === undefined ? undefined : build.virtualModule(request)?.();
}

const SIGNALS = ['SIGINT', 'SIGHUP'] as const;

/** Runs `cleanUp` when the process ends, as on Ctrl+C, where Vite does not close its server. Gives a way to cancel. */
function onProcessEnd(cleanUp: () => void): () => void {
	const onSignal = (signal: NodeJS.Signals): void => {
		cleanUp();
		// Listening keeps a signal from ending the process.
		if (process.listenerCount(signal) === 0) process.kill(process.pid, signal);
	};
	process.once('exit', cleanUp);
	for (const signal of SIGNALS) process.prependOnceListener(signal, onSignal);
	return () => {
		process.off('exit', cleanUp);
		for (const signal of SIGNALS) process.off(signal, onSignal);
	};
}
