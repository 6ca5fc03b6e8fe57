import { execFileSync } from 'node:child_process';
import { readFileSync } from 'node:fs';
import path from 'node:path';
import { build } from '@unplugin-wordpress/test-projects/bundlers';
import { block } from '@unplugin-wordpress/test-projects/output';
import { createProject } from '@unplugin-wordpress/test-projects/project';
import { describe, expect, test } from 'vitest';
import { type Graph, randomGraph } from './graphs.ts';

// `GRAPHS=200 SEED=1000` tries more graphs, and others.
const seeds = Array.from(
	{ length: Number(process.env.GRAPHS ?? 12) },
	(_, index) => Number(process.env.SEED ?? 1) + index,
);

function run(kind: string, pages: string[][]): string[][] {
	const args = ['--experimental-vm-modules', '--no-warnings', path.join(import.meta.dirname, 'run-pages.mjs')];
	return JSON.parse(execFileSync(process.execPath, args, { input: JSON.stringify({ kind, pages }), maxBuffer: 1e8 }));
}

function inFolder(folder: string, files: Graph['files']) {
	return Object.entries(files).map(([name, code]) => [`${folder}/${name}`, code]);
}

interface Variant {
	kind: 'classic' | 'module';
	cycles: boolean;
	/** Whether a graph's entries share their modules when they are on one page. */
	shares: boolean;
	sharedChunks?: boolean;
}

const VARIANTS: Record<string, Variant> = {
	'classic scripts': { kind: 'classic', cycles: true, shares: false },
	'editor scripts with sharedChunks': { kind: 'classic', cycles: true, shares: true, sharedChunks: true },
	'script modules': { kind: 'module', cycles: false, shares: true },
	'script modules with cycles': { kind: 'module', cycles: true, shares: true },
};

describe.each(['vite', 'rolldown', 'rollup'] as const)('%s', (bundler) => {
	test.each(Object.entries(VARIANTS))(
		'random graphs run as Node runs them: %s',
		async (_, { kind, cycles, shares, sharedChunks }) => {
			const graphs = seeds.map((seed) => ({ seed, ...randomGraph(seed, { cycles }) }));
			const pages = graphs.flatMap((graph) =>
				[...graph.entries.map((entry) => [entry]), ...(shares ? [graph.entries] : [])].map((scripts) => ({
					graph,
					scripts,
				})),
			);
			const field = kind === 'module' ? 'viewScriptModule' : 'editorScript';
			const blockOf = ({ seed, entries }) => ({
				'block.json': block(`g${seed}`, { [field]: entries.map((file) => `file:./${file}`) }),
			});
			const root = createProject({
				'package.json': { type: 'module' },
				...Object.fromEntries(
					graphs.flatMap((graph) => inFolder(`src/g${graph.seed}`, { ...graph.files, ...blockOf(graph) })),
				),
				// Node runs a file once, so each page has a copy.
				...Object.fromEntries(pages.flatMap(({ graph }, index) => inFolder(`native/${index}`, graph.files))),
			});
			await build(bundler, root, { options: { sharedChunks }, minify: bundler === 'vite' });

			const built = (seed: number, file: string) => path.join(root, `build/g${seed}`, file);
			const expected = run(
				'native',
				pages.map(({ scripts }, index) => scripts.map((file) => path.join(root, `native/${index}`, file))),
			);
			const actual = run(
				kind,
				pages.map(({ graph, scripts }) => [
					...(sharedChunks ? [path.join(root, 'build/shared-editor.js')] : []),
					...scripts.map((file) => built(graph.seed, file)),
				]),
			);
			expect(expected.flat().filter((line) => line.includes('Error'))).toEqual([]);
			for (const [index, { graph, scripts }] of pages.entries()) {
				expect.soft(actual[index], `seed ${graph.seed}, ${scripts}`).toEqual(expected[index]);
				if (shares) continue;
				const code = readFileSync(built(graph.seed, scripts[0]), 'utf8');
				const held = graph.unused[scripts[0]].filter((text) => new RegExp(`${text}\\b`).test(code));
				expect.soft(held, `unused code for seed ${graph.seed}, ${scripts}`).toEqual([]);
			}
		},
	);
});
