import { spawnSync } from 'node:child_process';
import { mkdirSync, readdirSync, readFileSync, realpathSync, symlinkSync } from 'node:fs';
import path from 'node:path';
import { expect, test } from 'vitest';
import { CHECKOUT } from '../support/installed.ts';
import { createProject } from '../support/project.ts';

function typeErrors(source, compilerOptions) {
	const options = { strict: true, noEmit: true, module: 'preserve', target: 'esnext', ...compilerOptions };
	const root = createProject({
		'index.ts': source,
		'tsconfig.json': { compilerOptions: options, files: ['index.ts'] },
	});
	mkdirSync(path.join(root, 'node_modules'));
	symlinkSync(CHECKOUT, path.join(root, 'node_modules/unplugin-wordpress'));
	symlinkSync(
		realpathSync(path.join(CHECKOUT, 'test-projects/node_modules/vite')),
		path.join(root, 'node_modules/vite'),
	);
	const tsc = path.join(CHECKOUT, 'node_modules/typescript/bin/tsc');
	return spawnSync(process.execPath, [tsc], { cwd: root, encoding: 'utf8' }).output.join('');
}

test('codes and versions are typed, and what users name is exported', () => {
	const source = `
		import type { AssetFile, BlockManifest, CheckCode, Options, Severity, UsageError } from 'unplugin-wordpress';
		import wordpress from 'unplugin-wordpress/webpack';
		wordpress({ wordpress: '12.1' });
		new wordpress({ wordpress: '6.8.3', checks: { 'block/old-api-version': 'off' } });
		// @ts-expect-error
		wordpress({ wordpress: '5.9' });
		// @ts-expect-error
		wordpress({ checks: { 'block/old-api': 'off' } });`;
	expect(typeErrors(source, { skipLibCheck: true })).toBe('');
});

test('no inner type is public', () => {
	const types = readdirSync(path.join(CHECKOUT, 'dist')).filter((name) => name.endsWith('.d.ts'));
	const text = types.map((name) => readFileSync(path.join(CHECKOUT, 'dist', name), 'utf8')).join('');
	expect(text).not.toMatch(/JsonDocument|jsonc-parser|FeatureContext/);
});

test.each([
	[['unplugin-wordpress/client']],
	[['vite/client', 'unplugin-wordpress/client']],
	[['unplugin-wordpress/client', 'vite/client']],
])('imports have types with %j', (types) => {
	const source = `
			import url, { ReactComponent } from './a.svg'; import picture from './a.png'; import classes from './a.module.css';
			export const all: unknown[] = [url.length, picture.length, ReactComponent({}).type, classes.box];`;
	expect(typeErrors(source, { types })).toBe('');
});
