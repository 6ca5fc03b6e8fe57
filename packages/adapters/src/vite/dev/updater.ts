import { readFileSync, statSync } from 'node:fs';
import path from 'node:path';
import { setTimeout } from 'node:timers/promises';
import {
	type Build,
	type DevEvents,
	type DevSite,
	fingerprint,
	isError,
	isFile,
	isInside,
	type OpenSite,
	relativePath,
	type SiteChanges,
} from '@unplugin-wordpress/core';
import { explainMissingPackage } from '@unplugin-wordpress/stylesheets';
import type { DevEnvironment, HotUpdateOptions, Plugin, ViteDevServer } from 'vite';
import { virtualRequest } from '../../shared/source-hooks.ts';
import { pageMiddleware } from './page/index.ts';
import { type Inventory, takeInventory } from './page/inventory.ts';
import { Reporter, SiteLog } from './reporter.ts';
import { describeServed, ServedWriter, type Sources } from './served-files.ts';
import { onStop, stopMessage } from './stopping.ts';
import { absoluteUrl, CLIENT_URL, originOf } from './urls.ts';

const WRITTEN: keyof DevEvents = 'unplugin-wordpress:written';
const LOADED: keyof DevEvents = 'unplugin-wordpress:loaded';

/** A folder that is renamed or deleted arrives as one event for each file. */
const SETTLE_MS = 60;

/** How often the reports of sites are read. */
const STATUS_MS = 500;

interface Running {
	server: ViteDevServer;
	environment: DevEnvironment;
	reporter: Reporter;
	siteLog: SiteLog;
}

/** Keeps the dev server's folder current for as long as the server listens. */
export class Updater {
	readonly #sources: Sources;
	readonly #devSite: DevSite;
	#writer = new ServedWriter();
	readonly #history: SiteChanges[] = [];
	/** The files that the site reads by itself, and that pages have not been told of yet. */
	readonly #saved: string[] = [];
	readonly #fingerprints = new Map<string, string | undefined>();
	#running: Running | undefined;
	#site: OpenSite | undefined;
	/** The last plan, even one with errors. */
	#latest: Build | undefined;
	/** What the last run without errors wrote. */
	#inventory: (() => Inventory) | undefined;
	#changedAt = 0;
	#installedAt: number | undefined;
	#statusTimer: NodeJS.Timeout | undefined;
	#current: Promise<void> = Promise.resolve();
	#next: Promise<void> | undefined;

	constructor(sources: Sources, devSite: DevSite) {
		this.#sources = sources;
		this.#devSite = devSite;
	}

	/** Returns the hook that Vite runs after it has added its own middlewares. */
	attach(server: ViteDevServer): () => void {
		const { planner } = this.#sources;
		const buildDir = planner.session.project.outDir;
		const environment = server.environments.client;
		const reporter = new Reporter(environment, () => server.ws.clients.size > 0);
		const { logger } = server.config;

		onStop(server, (isRestart) => {
			clearInterval(this.#statusTimer);
			this.#devSite.close();
			this.#site = this.#running = undefined;
			if (!isRestart) logger.info(stopMessage(server, this.#latest ?? planner.build, buildDir, this.#changedAt));
		});
		server.httpServer?.once('listening', () =>
			this.#start({ server, environment, reporter, siteLog: new SiteLog(logger) }),
		);

		const page = pageMiddleware(async () => {
			// The first run may still be under way.
			if (!this.#inventory) await (this.#next ?? this.#current);
			const { diagnostics, failure } = reporter;
			const [build, inventory, status] = [planner.build, this.#inventory?.(), this.#devSite.status()];
			return { build, buildDir, inventory, status, diagnostics, failure };
		});
		return () => {
			server.middlewares.use(page);
			server.middlewares.use(reporter.onRequestError);
		};
	}

	#start(running: Running): void {
		const { server, environment, reporter } = running;
		const { config } = server;
		// The URLs of fonts and images are used on the site's pages, so they need it too.
		config.server.origin ??= originOf(server);
		const { project } = this.#sources.planner.session;
		project.devServer = { buildDir: project.outDir, clientUrl: absoluteUrl(CLIENT_URL, config) };
		project.outDir = this.#devSite.outDir;
		project.namedOutDir = project.outDir;
		this.#devSite.prepare();
		server.watcher.add([project.root, project.themeRoot].filter((folder) => !isInside(config.root, folder)));

		environment.hot.on(LOADED, ({ revision }: DevEvents['unplugin-wordpress:loaded'], client) => {
			client.send(reporter.state);
			// A page receives no HMR messages while it loads.
			for (const changes of this.#history.slice(revision ?? Infinity)) client.send(WRITTEN, changes);
		});
		this.#running = running;
		this.#installedAt = lastInstall(config.root);
		void this.#update();
	}

	/** Vite tells the browser once this is done, so a page that reloads finds the new files. */
	plugin(): Plugin {
		return { name: 'unplugin-wordpress:update', hotUpdate: (options) => this.#onChange(options) };
	}

	async #onChange({ type, file, modules, read }: HotUpdateOptions): Promise<[] | undefined> {
		const changed = path.normalize(file);
		// A compilation that fails has not named all of its inputs, so any file may mend it.
		const isInput = modules.length > 0 || this.#isWatched(file) || this.#running?.reporter.failure !== undefined;
		// A stylesheet that is also a source is updated in place.
		const isReadBySite = this.#devSite.isReadBySite(changed) && !(isInput && file.endsWith('.css'));
		if (!this.#running || !(isInput || isReadBySite)) return undefined;
		// `read` waits for a file that an editor has emptied and not yet filled.
		await (type === 'update' ? Promise.resolve(read()).catch(() => {}) : setTimeout(SETTLE_MS));
		if (isReadBySite) this.#noteSaved(changed);
		await this.#update();
		// Pages keep what they have of a file that could not be read or compiled.
		const { diagnostics = [], failure } = this.#running?.reporter ?? {};
		const isUnreadable = file.endsWith('.json') && diagnostics.some((item) => isError(item) && item.file === changed);
		// WordPress reads such a file too, so pages reload for it. Until then, scripts keep to what WordPress told them.
		const isMetadata = type === 'update' && this.#latest?.jsonFile(changed) !== undefined;
		return isUnreadable || isMetadata || failure?.file === changed ? [] : undefined;
	}

	/** A site may write the same PHP file on every request, which must not reload its pages without end. */
	#noteSaved(file: string): void {
		const content = isFile(file) ? fingerprint(readFileSync(file)) : undefined;
		if (content === undefined || content !== this.#fingerprints.get(file)) this.#saved.push(file);
		this.#fingerprints.set(file, content);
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
			if (running) this.#current = this.#run(running);
			return this.#current;
		}));
	}

	async #run(running: Running): Promise<void> {
		const { reporter, siteLog } = running;
		try {
			await this.#serve(running);
		} catch (error) {
			if (!this.#running) return;
			const missing = explainMissingPackage(String(error), running.server.config.root);
			if (missing) this.#latest?.diagnostics.push(missing);
			reporter.fail(error, this.#latest);
		}
		if (!this.#running) return;
		const logStatus = (): void => siteLog.update(this.#devSite.status());
		logStatus();
		this.#statusTimer ??= setInterval(() => {
			logStatus();
			this.#retryAfterInstall(running);
		}, STATUS_MS).unref();
	}

	/** Vite does not watch `node_modules`, and a missing package is a common cause of a failure. */
	#retryAfterInstall({ server, reporter }: Running): void {
		// An install that ends during a compilation still counts once that has failed.
		if (!reporter.failure || this.#installedAt === lastInstall(server.config.root)) return;
		this.#installedAt = lastInstall(server.config.root);
		// The event makes Vite's resolver forget what it did not find, and then reaches our `hotUpdate` hook.
		server.watcher.emit('add', path.join(server.config.root, 'node_modules'));
	}

	async #serve({ server, environment, reporter }: Running): Promise<void> {
		const { planner, stylesheets, css, lapses } = this.#sources;
		const [previous, isFirst, saved] = [planner.build, this.#latest === undefined, [...this.#saved]];
		const build = (this.#latest = await planner.plan());
		if (isFirst || saved.length > 0)
			this.#devSite.inspect({ header: build.header, hasBlocks: build.blocks.length > 0 });
		const watched = [...build.watchedFiles, ...build.watchedFolders];
		server.watcher.add(watched.filter((file) => !isInside(server.config.root, file)));
		if (build.settledDiagnostics().some(isError)) return void reporter.report(build);

		const ids = [...environment.moduleGraph.idToModuleMap.keys()];
		await this.#serveAnew(
			ids.filter((id) => virtualText(id, previous) !== virtualText(id, build)),
			environment,
		);
		const served = await describeServed(this.#sources, environment);
		const moved = stylesheets.setLazy(served.lazyStylesheets);
		// A script keeps its import of a stylesheet only while that is a lazy one.
		const importers = moved.flatMap((id) => [...(environment.moduleGraph.getModuleById(id)?.importers ?? [])]);
		for (const importer of importers) environment.moduleGraph.invalidateModule(importer);
		await this.#serveAnew(moved, environment);
		if (!this.#running) return;

		lapses.reportIn(build);
		build.diagnostics.push(...[...css.diagnostics.values()].flat());
		const changes = await this.#writer.write(build, served);
		if (!reporter.report(build) || !this.#running) return;
		this.#inventory = takeInventory(build, served.files, server.config);
		this.#saved.splice(0, saved.length);
		if (!this.#site) return this.#open(server);

		const hasWritten = changes.written.length + changes.removed.length > 0;
		if (hasWritten) this.#changedAt = Date.now();
		if (!hasWritten && saved.length === 0) return;
		const all: SiteChanges = { ...changes, saved: saved.map((file) => relativePath(build.project.root, file)) };
		this.#site.setRevision(this.#history.push(all));
		environment.hot.send(WRITTEN, all);
		// Vite already logs this for every HTML file.
		const [first] = all.saved.filter((file) => !file.endsWith('.html'));
		if (first !== undefined) environment.logger.info(`page reload ${first}`, { timestamp: true });
	}

	#open(server: ViteDevServer): void {
		this.#site = this.#devSite.open(() => {
			this.#writer = new ServedWriter();
			void this.#update();
		});
		server.config.logger.info(`  ${this.#site.message}`);
	}

	async #serveAnew(ids: readonly string[], environment: DevEnvironment): Promise<void> {
		for (const module of ids.flatMap((id) => environment.moduleGraph.getModuleById(id) ?? [])) {
			if (this.#site) await environment.reloadModule(module);
			else environment.moduleGraph.invalidateModule(module);
		}
	}
}

/** When a package manager last changed a `node_modules` at or above a folder. npm writes its lock file there last. */
function lastInstall(folder: string): number {
	const times = ['', '.package-lock.json'].map(
		(name) => statSync(path.join(folder, 'node_modules', name), { throwIfNoEntry: false })?.mtimeMs ?? 0,
	);
	return Math.max(...times, path.dirname(folder) === folder ? 0 : lastInstall(path.dirname(folder)));
}

function virtualText(id: string, build: Build): string | undefined {
	const request = virtualRequest(id);
	return request === undefined ? undefined : build.virtualModule(request)?.();
}
