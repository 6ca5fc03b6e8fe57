import path from 'node:path';
import { isError } from '../../diagnostics/diagnostic.ts';
import { formatDiagnostic } from '../../diagnostics/format.ts';
import { toPosix } from '../../files/paths.ts';
import { VIRTUAL_RE, withoutQuery } from '../file-kinds.ts';
import { ANCHOR_ID, ANCHOR_NAME, type Driver } from './driver.ts';
import type { HostPlugin } from './host.ts';
import { report } from './report.ts';
import { PathWatcher } from './watch-paths.ts';

export const ANCHOR_RE: RegExp = new RegExp(`${ANCHOR_NAME}$`);
const VIRTUAL_ID_RE = /[\\/]@virtual:/;

/** Plans each build, and gives the bundler its entries. */
export function inputPlugin(driver: Driver): HostPlugin {
	const watcher = new PathWatcher();
	return {
		name: 'unplugin-wordpress',
		buildStart: {
			async handler() {
				const build = await driver.start();
				watcher.watch(this, [...build.watchedFiles, ...build.watchedFolders]);
				for (const { name, source, kind, global } of driver.rebuilds?.start(build.entries) ?? build.entries) {
					if (kind === 'stylesheet') continue;
					const preserveSignature = kind === 'module' || global ? 'allow-extension' : false;
					this.emitFile({ type: 'chunk', id: toPosix(source), name, fileName: `${name}.js`, preserveSignature });
				}
			},
		},
		watchChange: (file) => driver.rebuilds?.noteChange(file),
		closeWatcher: () => watcher.close(),
		resolveId: { order: 'pre', filter: { id: ANCHOR_RE }, handler: () => ANCHOR_ID },
		load: {
			filter: { id: ANCHOR_RE },
			handler() {
				const imports = driver.stylesheetEntries().map(({ source }) => `import ${JSON.stringify(toPosix(source))};`);
				// A statement that stays, since bundlers warn of an empty chunk. Hook filters know the chunk by it.
				return { code: [...imports, `console.log('${ANCHOR_NAME}');`].join('\n') };
			},
		},
		buildEnd(error) {
			const { build } = driver;
			if (error) {
				for (const finding of build.findings()) this.warn({ message: formatDiagnostic(finding, build.project.root) });
			} else if (build.findings().some(isError)) {
				// Failing now, and not with the later findings, comes before any bundler empties its output folder.
				report(this, build);
			}
		},
	};
}

/** The request behind the id of a virtual module. */
export function virtualRequest(id: string): string | undefined {
	return VIRTUAL_ID_RE.test(id) ? withoutQuery(id.slice(id.search(VIRTUAL_ID_RE) + 2)) : undefined;
}

/** Serves the parts' virtual modules. */
export function virtualPlugin(driver: Pick<Driver, 'session' | 'build'>): HostPlugin {
	return {
		name: 'unplugin-wordpress:virtual',
		resolveId: {
			order: 'pre',
			filter: { id: VIRTUAL_RE },
			handler(request) {
				// A path in the project and no `\0`, so that the CSS pipeline takes a stylesheet like any other.
				return driver.build.virtualModule(request)
					? toPosix(path.join(driver.session.project.root, `@${request}`))
					: null;
			},
		},
		load: {
			order: 'pre',
			filter: { id: VIRTUAL_ID_RE },
			handler(id) {
				const source = driver.build.virtualModule(virtualRequest(id) ?? id);
				return source ? { code: source() } : null;
			},
		},
	};
}

/** Serves strict JSON in place of files that the bundler could not parse. */
export function jsonPlugin(driver: Pick<Driver, 'build'>, filter: RegExp): HostPlugin {
	return {
		name: 'unplugin-wordpress:json',
		load: {
			order: 'pre',
			filter: { id: filter },
			handler(id) {
				const code = driver.build.jsonFile(id);
				return code === undefined ? null : { code };
			},
		},
	};
}
