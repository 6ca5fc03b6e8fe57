/** Random module graphs. Each module logs when it runs and what it reads, so two runs can be compared by their logs. */

export interface Graph {
	files: Record<string, string>;
	entries: string[];
	/** By entry, the texts that its script must not hold. */
	unused: Record<string, string[]>;
}

function generator(seed: number): (below: number) => number {
	let state = Math.imul(seed, 0x9e3779b1);
	return (below) => {
		state = (state + 0x6d2b79f5) | 0;
		let mixed = Math.imul(state ^ (state >>> 15), state | 1);
		mixed ^= mixed + Math.imul(mixed ^ (mixed >>> 7), mixed | 61);
		return ((mixed ^ (mixed >>> 14)) >>> 0) % below;
	};
}

const KINDS = ['named', 'named', 'bare', 'default', 'namespace', 'barrel', 'star', 'lazy', 'commonjs'] as const;

export function randomGraph(seed: number, { cycles = true } = {}): Graph {
	const random = generator(seed);
	const [entryCount, count] = [2 + random(2), 7 + random(6)];
	const kinds = KINDS.filter((kind) => kind === 'named' || random(4) > 0);
	const edges = Array.from({ length: count }, (_, from) => {
		const targets = Array.from({ length: from < entryCount ? 2 + random(3) : random(3) }, () =>
			cycles && random(7) === 0 ? random(count) : Math.max(from + 1, entryCount) + random(count),
		).map((to) => (to < count ? to : from + 1 + (to % Math.max(count - from - 1, 1))));
		return [...new Set(targets)]
			.filter((to) => to !== from && to < count)
			.map((to) => ({ to, kind: kinds[random(kinds.length)] }));
	});
	const reach = (start: number, follows: (kind: string) => boolean): Set<number> => {
		const reached = new Set([start]);
		for (const from of reached) for (const { to, kind } of edges[from]) if (follows(kind)) reached.add(to);
		return reached;
	};
	const isStatic = (kind: string) => kind !== 'lazy' && kind !== 'commonjs';

	const files: Record<string, string> = {};
	for (const [from, own] of edges.entries()) {
		const [head, body]: string[][] = [[], [`log('run ${from}');`]];
		for (const { to, kind } of own) {
			// Within a cycle only a function can be used at once, as the rest may not be initialised.
			const isReady = !reach(to, isStatic).has(from);
			const read = (count: string, bump: string) =>
				isReady
					? `${bump}(); log('${from} reads ${to}', ${count});`
					: `later(() => (${bump}(), log('${from} reads ${to}', ${count})));`;
			const names = `{ count${to}, bump${to}, name${to} }`;
			if (kind === 'named' || kind === 'barrel' || kind === 'star') {
				head.push(`import ${names} from './${kind === 'named' ? 'm' : kind}${to}.js';`);
				body.push(`log(name${to}());`, read(`count${to}`, `bump${to}`), `later(() => log(count${to}));`);
				if (kind === 'barrel') files[`barrel${to}.js`] = `export ${names} from './m${to}.js';`;
				if (kind === 'star') files[`star${to}.js`] = `export * from './m${to}.js';`;
			} else if (kind === 'bare') head.push(`import './m${to}.js';`);
			else if (kind === 'default') {
				head.push(`import value${to} from './m${to}.js';`);
				body.push(`later(() => log(value${to}.id));`);
			} else if (kind === 'namespace') {
				head.push(`import * as all${to} from './m${to}.js';`);
				body.push(read(`all${to}.count${to}`, `all${to}.bump${to}`), `later(() => describe(all${to}));`);
			} else if (kind === 'lazy') {
				body.push(
					`later(() => import('./m${to}.js').then((all) => (describe(all), all.bump${to}(), log(all.count${to}))));`,
				);
			} else {
				head.push(`import common${to} from './c${to}.cjs';`);
				body.push(`log('${from} counts', ++common${to}.count);`);
				files[`c${to}.cjs`] = `log('require ${to}'); module.exports = { count: 0 };`;
			}
		}
		const users = Array.from({ length: entryCount }, (_, entry) => entry);
		const used = from < entryCount ? own.filter(({ kind }) => kind === 'named') : [];
		files[`m${from}.js`] = [
			...head,
			...used.map(({ to }) => `import { only${from}of${to} } from './m${to}.js'; log(only${from}of${to}());`),
			`export let count${from} = 0;`,
			`export function bump${from}() { count${from}++; }`,
			`export function name${from}() { return 'name ${from}'; }`,
			...users.map((entry) => `export function only${entry}of${from}() { return 'only ${entry} of ${from}'; }`),
			`export default { id: ${from} };`,
			...body,
		].join('\n');
	}

	const entries = Array.from({ length: entryCount }, (_, entry) => entry);
	const unused = entries.map((entry) => {
		const reached = reach(entry, (kind) => kind !== 'commonjs');
		const isWhole = (id: number) =>
			[...reached].some((from) => edges[from].some(({ to, kind }) => to === id && /namespace|lazy/.test(kind)));
		const others = entries.filter((other) => !reached.has(other));
		const texts = [...reached].flatMap((id) => (isWhole(id) ? [] : others.map((other) => `only ${other} of ${id}`)));
		const absent = edges.flatMap((_, id) => (reached.has(id) ? [] : `run ${id}`));
		return [`m${entry}.js`, [...texts, ...absent]];
	});
	return { files, entries: entries.map((entry) => `m${entry}.js`), unused: Object.fromEntries(unused) };
}
