import { existsSync, readFileSync } from 'node:fs';
import path from 'node:path';
import { runIn } from '@unplugin-wordpress/test-projects/installed';
import { documented, packageAlone, type Toolchain, wpScripts } from '../toolchains.ts';

export function* installedSize(): Generator<string[]> {
	const theirs = sizeOf(wpScripts());
	const ours = { 'Installed alone': packageAlone(), 'Installed with Vite and Sass': documented('vite') };
	for (const [work, toolchain] of Object.entries(ours)) {
		const own = sizeOf(toolchain);
		yield [work, own.text, 'wp-scripts', theirs.text, `${(theirs.megabytes / own.megabytes).toFixed(1)}x as small`];
	}
}

function sizeOf({ folder }: Toolchain): { megabytes: number; text: string } {
	const megabytes = Number.parseInt(runIn(folder, ['du', '-sk', 'node_modules']), 10) / 1024;
	const { packages } = JSON.parse(readFileSync(path.join(folder, 'node_modules/.package-lock.json'), 'utf8'));
	const count = Object.keys(packages).filter((name) => existsSync(path.join(folder, name))).length;
	return { megabytes, text: `${megabytes.toFixed(0)} MB, ${count.toLocaleString('en')} packages` };
}
