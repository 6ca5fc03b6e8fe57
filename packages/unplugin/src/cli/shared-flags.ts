import {
	type Diagnostic,
	isNewerThanKnown,
	type JsonDocument,
	readJson,
	resolveVersion,
	type SeverityOverrides,
} from '@unplugin-wordpress/core';
import { findProjectBlocks } from '../check/check.ts';
import { resolveChecks } from '../checks.ts';
import type { WordPressVersion } from '../options.ts';
import type { CommandLine, Flag } from './command.ts';

export const WP: Flag = { name: 'wp', value: 'VERSION', summary: 'The WordPress to validate against, such as 6.8' };
export const AS_JSON: Flag = { name: 'json', summary: 'Prints JSON' };
export const BLOCKS: Flag = { name: 'blocks', value: 'DIR', summary: 'The folder to search for block.json files' };
export const PARENT: Flag = { name: 'parent', value: 'DIR', summary: 'The folder of the parent theme' };
export const SET: Flag = {
	name: 'set',
	value: 'CODE=LEVEL',
	summary: 'Sets a check to error, warning or off. May be repeated',
};

export function readVersion(line: CommandLine): WordPressVersion | undefined {
	const given = line.value(WP);
	return given === undefined || isLaterVersion(given) ? given : resolveVersion(given);
}

/** A version that is newer than all known ones stays as it was given, so that `check` can warn of it. */
function isLaterVersion(given: string): given is WordPressVersion {
	return isNewerThanKnown(given);
}

export function readChecks(line: CommandLine): SeverityOverrides {
	return resolveChecks(line.values(SET).map((setting) => [setting.replace(/=.*/, ''), setting.split('=')[1]]));
}

export function readProjectBlocks(line: CommandLine, diagnostics: Diagnostic[]): JsonDocument[] {
	const { files } = findProjectBlocks(line.root(), line.folder(BLOCKS));
	return files.flatMap((file) => readJson(file, diagnostics) ?? []);
}
