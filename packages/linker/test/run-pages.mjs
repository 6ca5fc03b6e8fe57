// Runs pages, each a list of scripts, and prints what each logs. Takes JSON on standard input: `{ kind, pages }`.
// `native` is Node's own loader. `classic` and `module` stand for a browser, where a query makes another module.
import { readFileSync } from 'node:fs';
import { fileURLToPath, pathToFileURL } from 'node:url';
import vm from 'node:vm';

const { kind, pages } = JSON.parse(readFileSync(0, 'utf8'));
const read = (url) => readFileSync(fileURLToPath(url), 'utf8');

function classicLoader() {
	const run = (tag) => {
		document.currentScript = tag;
		vm.runInThisContext(read(tag.src), tag.src);
		document.currentScript = null;
	};
	const appendChild = (tag) => setImmediate(() => (run(tag), tag.onload()));
	globalThis.document = { baseURI: 'https://site.test/', head: { appendChild }, createElement: () => ({}) };
	return (src) => run({ src });
}

function moduleLoader() {
	const modules = new Map();
	const get = (specifier, { identifier: from }) => {
		const identifier = new URL(specifier, from).href;
		const importModuleDynamically = (other) => load(new URL(other, identifier).href);
		const initializeImportMeta = (meta) => (meta.url = identifier);
		if (!modules.has(identifier))
			modules.set(
				identifier,
				new vm.SourceTextModule(read(identifier), { identifier, importModuleDynamically, initializeImportMeta }),
			);
		return modules.get(identifier);
	};
	async function load(url) {
		const module = get(url, {});
		if (module.status === 'unlinked') await module.link(get);
		await module.evaluate();
		return module;
	}
	return (url) => load(`${url}?ver=page`);
}

const results = [];
for (const scripts of pages) {
	const [logs, tasks] = [[], []];
	Object.assign(globalThis, {
		self: globalThis,
		window: globalThis,
		log: (...values) => logs.push(values.join(' ')),
		later: (task) => tasks.push(task),
		describe: (all) => logs.push(`${all[Symbol.toStringTag]} ${Object.keys(all).sort()}`),
	});
	const load = kind === 'native' ? (url) => import(url) : kind === 'module' ? moduleLoader() : classicLoader();
	try {
		for (const script of scripts) {
			await load(pathToFileURL(script).href);
			for (const task of tasks) await task();
			tasks.length = 0;
		}
	} catch (error) {
		logs.push(String(error));
	}
	results.push(logs);
}
console.log(JSON.stringify(results));
