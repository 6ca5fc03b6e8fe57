import { readFileSync } from 'node:fs';
import path from 'node:path';
import { expect, test } from 'vitest';
import { EXAMPLES, expectSnapshot } from '../support/examples.ts';
import { runIn } from '../support/installed.ts';
import { listFiles } from '../support/project.ts';
import { createWpScriptsProject, migrate, viteBuild } from '../support/wp-scripts.ts';

test('the wp-scripts example moves with one command', async () => {
	const source = path.join(EXAMPLES, 'wp-scripts-plugin');
	const sources = listFiles(source).filter((file) => !/^(?:build|node_modules)\//.test(file));
	const root = await createWpScriptsProject(
		Object.fromEntries(sources.map((file) => [file, readFileSync(path.join(source, file))])),
	);
	expect(migrate(root)).toMatchObject({ status: 0 });
	runIn(root, viteBuild(root));
	await expectSnapshot('wp-scripts-plugin', root);
	expect(listFiles(path.join(root, 'build'))).toContain('icons/star.svg');
});
