import type { Command, Flag } from '../../command.ts';
import { readChecks, SET } from '../../shared-flags.ts';

const OUTPUT: Flag = { name: 'output', value: 'FILE', summary: 'The archive to write, in place of DIR/<slug>.zip' };
const ROOT_FOLDER: Flag = { name: 'root-folder', value: 'NAME', summary: "The archive's folder, in place of the slug" };

export const zipCommand: Command = {
	summary: 'Packs the built plugin or theme for a release',
	flags: [OUTPUT, ROOT_FOLDER, SET],
	async run(line) {
		const { zip } = await import('./archive.ts');
		return zip(line.root(), { output: line.value(OUTPUT), folder: line.value(ROOT_FOLDER), checks: readChecks(line) });
	},
};
