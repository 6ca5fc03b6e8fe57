import { didYouMean, UsageError } from '@unplugin-wordpress/core';
import type { Command, Flag } from '../../command.ts';

const KIND: Flag = {
	name: 'kind',
	value: 'KIND',
	summary: 'A static, dynamic or interactive block. Dynamic by default',
};
const JS: Flag = { name: 'js', summary: 'Writes JavaScript in place of TypeScript' };

const SUBJECTS = ['plugin', 'theme', 'block'];
const USAGE = 'Write "create plugin DIR", "create theme DIR" or "create block NAME".';

export const createCommand: Command = {
	summary: 'Starts a plugin or a theme, or adds a block to one',
	operands: 'plugin DIR | theme DIR | block NAME',
	flags: [KIND, JS],
	async run(line) {
		const [subject = '', name, extra] = line.operands;
		if (subject && !SUBJECTS.includes(subject))
			throw new UsageError(`"create" cannot make a "${subject}". ${didYouMean(subject, SUBJECTS, USAGE)}`);
		if (!name || extra !== undefined) throw new UsageError(USAGE);
		if (subject === 'theme' && line.has(KIND))
			throw new UsageError('A new theme has no block. Add one afterwards, with "create block NAME --kind KIND".');

		const options = { kind: line.choice(KIND, ['static', 'dynamic', 'interactive']) ?? 'dynamic', js: line.has(JS) };
		const text =
			subject === 'block'
				? (await import('./block.ts')).createBlock(name, options)
				: (await import('./project.ts')).createProject(subject === 'theme' ? 'theme' : 'plugin', name, options);
		return { text, diagnostics: [] };
	},
};
