import type { Command, Flag } from '../command.ts';

const DRY_RUN: Flag = { name: 'dry-run', summary: 'Shows what would be written, and changes nothing' };

export const migrateCommand: Command = {
	summary: 'Moves a wp-scripts project to Vite, and compares the two builds',
	flags: [DRY_RUN],
	async run(line) {
		const { migrate } = await import('@unplugin-wordpress/migrate');
		const isDone = await migrate({
			root: line.root(),
			dryRun: line.has(DRY_RUN),
			// The builds take a while, so the command prints as it goes.
			print: (text) => void process.stdout.write(text),
		});
		return { text: '', diagnostics: [], hasFailed: !isDone };
	},
};
