import { createProject } from '@unplugin-wordpress/test-projects/project';
import { expect, test } from 'vitest';
import { Advice } from '../src/advice.ts';
import { checkSassVersion } from '../src/plan/packages.ts';
import { readProject } from '../src/project.ts';

test.each([
	['1.77.8', '1.109.0', true, 'sass-embedded@1.77`'],
	['1.77.8', '2.0.0', false, 'sass-embedded@1.77`'],
	['1.62.0', '2.0.0', false, 'sass-embedded@1`'],
	['1.62.0', '1.109.0', true, undefined],
	['1.77.8', '1.77.5', true, undefined],
	['1.77.8', '1.109.0', false, undefined],
])('with Sass %s before and %s now, and a failed build: %s, the remedy is %s', (old, version, hasFailed, remedy) => {
	const root = createProject({
		'package.json': {},
		'node_modules/@wordpress/scripts/package.json': { version: '30.0.0' },
		'node_modules/sass/package.json': { version: old },
	});
	const needs = [{ name: 'sass-embedded', install: undefined, installed: { folder: root, version } }];
	const advice = new Advice();
	checkSassVersion(readProject(root), needs, hasFailed, advice);
	expect(/sass-embedded@[\d.]+`/.exec(advice.problems[0]?.remedy ?? '')?.[0]).toBe(remedy);
});
