import { check } from '../../check/check.ts';
import type { Command, Flag } from '../command.ts';
import { readReportOptions, report, REPORT_FLAGS } from '../report.ts';
import { BLOCKS, PARENT, readChecks, readVersion, SET, WP } from '../shared-flags.ts';

const CONFIG: Flag = { name: 'config', value: 'FILE', summary: "The bundler's config, if it has an unusual name" };
const NO_CONFIG: Flag = { name: 'no-config', summary: "Uses the default options, and runs no bundler's config" };

export const checkCommand: Command = {
	summary: "Runs the checks of a build with the options of the bundler's config, and writes nothing",
	flags: [WP, ...REPORT_FLAGS, CONFIG, NO_CONFIG, BLOCKS, PARENT, SET],
	async run(line) {
		const options = readReportOptions(line);
		const diagnostics = await check({
			root: line.root(),
			config: !line.has(NO_CONFIG) && line.value(CONFIG),
			wordpress: readVersion(line),
			blocks: line.folder(BLOCKS),
			parent: line.folder(PARENT),
			checks: readChecks(line),
		});
		return report(diagnostics, options);
	},
};
