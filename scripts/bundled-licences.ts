import { readdirSync, readFileSync } from 'node:fs';
import path from 'node:path';
import type { Rolldown } from 'tsdown';

/** Writes the licence of every package that is bundled or `copied` into `dist`, as those licences require. */
export function bundledLicences(copied: readonly string[]): Rolldown.Plugin {
	return {
		name: 'bundled-licences',
		generateBundle(_, bundle) {
			const ids = Object.values(bundle).flatMap((item) => (item.type === 'chunk' ? item.moduleIds : []));
			const folders = [...ids, ...copied].flatMap(
				(id) => /^.*node_modules[\\/](?:@[^\\/]+[\\/])?[^\\/]+/.exec(id) ?? [],
			);
			const notices = Array.from(new Set(folders), notice).sort();
			if (notices.length > 0) this.emitFile({ type: 'asset', fileName: 'LICENSES.md', source: notices.join('\n') });
		},
	};
}

function notice(folder: string): string {
	const { name, version } = JSON.parse(readFileSync(path.join(folder, 'package.json'), 'utf8'));
	const file = readdirSync(folder).find((entry) => /^licen[cs]e/i.test(entry));
	if (file === undefined) throw new Error(`${name} has no licence file, so it cannot be bundled.`);
	return `# ${name} ${version}\n\n${readFileSync(path.join(folder, file), 'utf8').trim()}\n`;
}
