import type { Command, Flag } from '../command.ts';
import { count, readReportOptions, report, REPORT_FLAGS } from '../report.ts';
import { readChecks, SET } from '../shared-flags.ts';

const CORE: Flag = {
	name: 'core',
	value: 'DIR',
	summary: 'The WordPress to use. By default WORDPRESS_DIR, or the one that the project lies in',
};
const UPDATE: Flag = { name: 'update', summary: "Adds today's markup to saved-blocks/, and removes nothing" };

export const verifyCommand: Command = {
	summary: "Runs the built blocks, and a theme's markup, in WordPress's own editor scripts",
	flags: [CORE, UPDATE, ...REPORT_FLAGS, SET],
	async run(line) {
		const { findTools, verify } = await import('@unplugin-wordpress/verify');
		const [root, update, options] = [line.root(), line.has(UPDATE), readReportOptions(line)];
		const tools = findTools(root, line.value(CORE));
		const found = await verify({ root, tools, update, checks: readChecks(line) });

		const { blocks, notRun, onStandIns, savedBlocks, markupFiles, addedSamples } = found;
		const summary = [
			`WordPress ${tools.version} checked ${count(blocks - notRun.length - onStandIns.length, 'block')}, and opened ${count(savedBlocks, 'saved block')} and ${count(markupFiles, 'file')} of templates, parts and patterns.`,
			...(onStandIns.length > 0
				? [
						`${count(onStandIns.length, 'block')} ran only with stand-ins for the site's data: ${onStandIns.join(', ')}.`,
					]
				: []),
			...(notRun.length > 0 ? [`${count(notRun.length, 'block')} could not be run: ${notRun.join(', ')}.`] : []),
			...(update ? [`Added ${count(addedSamples, 'sample')} to saved-blocks/. A block with an error gets none.`] : []),
		];
		const result = report(found.diagnostics, options);
		return options.format === 'json' ? result : { ...result, text: `${result.text}${summary.join('\n')}\n` };
	},
};
