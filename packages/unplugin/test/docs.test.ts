import { existsSync, readdirSync, readFileSync } from 'node:fs';
import path from 'node:path';
import { expect, test } from 'vitest';
import { CODES } from '../src/checks.ts';

const ROOT = path.resolve(import.meta.dirname, '../../..');
const DOCS = readdirSync(path.join(ROOT, 'docs'), { recursive: true, encoding: 'utf8' }).filter((name) =>
	name.endsWith('.md'),
);
const PAGES = ['README.md', ...DOCS.map((name) => `docs/${name}`)];

const read = (page: string) => readFileSync(path.resolve(ROOT, page), 'utf8');

test('the docs list every code once, with its severity', () => {
	const rows = PAGES.flatMap((page) => [...read(page).matchAll(/^\| `([a-z]+\/[\w-]+)` \| (error|warning) \|/gm)]);
	expect(rows.map(([, code, severity]) => [code, severity]).sort()).toEqual(Object.entries(CODES).sort());
});

test('the index lists every page', () => {
	const index = read('docs/README.md');
	expect(DOCS.filter((name) => !index.includes(`](${name})`)).sort()).toEqual(['README.md']);
});

test.each(PAGES)('the links in %s lead somewhere', (page) => {
	const links = Array.from(read(page).matchAll(/\]\((?!https?:)([^)]+)\)/g), ([, link]) => link);
	const broken = links.filter((link) => {
		const [file, anchor] = link.split('#');
		const target = path.resolve(ROOT, file ? path.join(path.dirname(page), file) : page);
		if (!existsSync(target)) return true;
		const headings = anchor ? (read(target).match(/(?<=^#+ ).*/gm) ?? []) : [];
		const anchors = headings.map((text) =>
			text
				.toLowerCase()
				.replace(/[^\w -]/g, '')
				.replaceAll(' ', '-'),
		);
		return anchor !== undefined && !anchors.includes(anchor);
	});
	expect(broken).toEqual([]);
});
