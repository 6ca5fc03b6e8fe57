import { execFileSync } from 'node:child_process';
import { cpSync, readFileSync } from 'node:fs';
import path from 'node:path';
import { pathToFileURL } from 'node:url';
import { JSDOM, ResourceLoader, VirtualConsole } from 'jsdom';
import { onTestFinished } from 'vitest';
import { createProject } from './project.ts';

const PLUGIN_URL = 'https://site.test/wp-content/plugins/some%20plugin/build/';

export interface Page {
	window;
	/** The arguments of each `report()` call, through JSON. */
	reports: unknown[];
	/** What was requested, relative to the build folder. */
	requests: string[];
	/** The globals that the scripts added. */
	leaks(): string[];
}

/** Runs classic scripts of a build in a DOM, from a plugin's URL. `setUp` is code that defines the page's globals. */
export async function runScripts(outDir: string, files: string[], setUp = ''): Promise<Page> {
	const requests: string[] = [];
	const reports: unknown[] = [];
	const errors: Error[] = [];
	class BuildFolder extends ResourceLoader {
		async fetch(url: string) {
			requests.push(url.replace(PLUGIN_URL, ''));
			return readFileSync(path.join(outDir, decodeURIComponent(url.replace(PLUGIN_URL, '').replace(/\?.*/, ''))));
		}
	}
	const virtualConsole = new VirtualConsole().on('jsdomError', (error) => errors.push(error));
	const { window } = new JSDOM('', {
		url: 'https://site.test/post/',
		runScripts: 'dangerously',
		resources: new BuildFolder(),
		virtualConsole,
	});
	onTestFinished(() => window.close());
	window.report = (value) => void reports.push(JSON.parse(JSON.stringify(value ?? null)));
	window.eval(setUp);

	const before = new Set(Object.getOwnPropertyNames(window));
	for (const file of files) {
		const script = Object.assign(window.document.createElement('script'), {
			src: `${PLUGIN_URL}${encodeURI(file)}?ver=1`,
		});
		await new Promise((resolve) => {
			script.onload = script.onerror = resolve;
			window.document.head.append(script);
		});
	}
	if (errors[0]) throw errors[0];
	return {
		window,
		reports,
		requests,
		leaks: () => Object.getOwnPropertyNames(window).filter((name) => !before.has(name)),
	};
}

/** Runs a module of a build in Node, with a query as WordPress adds one. `modules` holds the source of each bare import. */
export function runModule(outDir: string, file: string, modules: Record<string, string> = {}, setUp = ''): unknown[] {
	const packages = Object.entries(modules).flatMap(([id, source]) => [
		[`node_modules/${id}/package.json`, { type: 'module', exports: './index.js' }],
		[`node_modules/${id}/index.js`, source],
	]);
	const root = createProject({ 'package.json': { type: 'module' }, ...Object.fromEntries(packages) });
	cpSync(outDir, path.join(root, 'build'), { recursive: true });
	const code = `
		const reports = [];
		Object.assign(globalThis, { window: globalThis, report: (value) => reports.push(value) });
		process.on('exit', () => console.log(JSON.stringify(reports)));
		${setUp};
		await import(${JSON.stringify(`${pathToFileURL(path.join(root, 'build', file))}?ver=1`)});`;
	return JSON.parse(execFileSync(process.execPath, ['--input-type=module', '-e', code], { encoding: 'utf8' }));
}
