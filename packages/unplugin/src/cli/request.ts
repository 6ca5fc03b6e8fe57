import path from 'node:path';
import { isFolder, realPath, resolveVersion, UsageError } from '@unplugin-wordpress/core';
import { readChecks } from '../checks.ts';
import type { Command, Request } from './commands.ts';
import { type FlagName, parseArguments } from './flags.ts';

export function readRequest(name: string, command: Command, args: string[]): Request {
	const { positionals, flags } = parseArguments(name, command.flags, args);
	const [root = '.', extra] = positionals;
	if (extra !== undefined) throw new UsageError(`"${name}" takes one folder, but "${extra}" follows "${root}".`);

	const text = (flag: FlagName): string | undefined => flags.get(flag)?.at(-1);
	const [wordpress, blocks, theme, parent] = [text('wp'), text('blocks'), text('theme'), text('parent')];
	return {
		root: existingFolder(root),
		wordpress: wordpress && resolveVersion(wordpress),
		json: flags.has('json'),
		blocks: blocks && existingFolder(blocks),
		theme: theme && existingFolder(theme),
		parent: parent && existingFolder(parent),
		url: text('url'),
		scope: text('scope'),
		output: text('output'),
		checks: readChecks((flags.get('set') ?? []).map(splitSetting)),
	};
}

function existingFolder(given: string): string {
	if (!isFolder(given)) throw new UsageError(`"${given}" is not a folder.`);
	return realPath(path.resolve(given));
}

function splitSetting(setting: string): [code: string, severity: string | undefined] {
	const [code = '', severity] = setting.split('=');
	return [code, severity];
}
