import path from 'node:path';
import {
	FOREIGN_FOLDER_RE,
	INTERPOLATED,
	isFile,
	isInside,
	isPhpSymbol,
	listFiles,
	locateOffset,
	phpIncludes,
	phpNameAt,
	type PhpToken,
	readSource,
	relativePath,
	tokenisePhp,
	toPosix,
} from '@unplugin-wordpress/core';

/** How the project's own PHP gets at the build, as far as that shows without running it. */
export interface PhpSetup {
	requiresRegisterFile: boolean;
	/** The calls that register blocks, each with its place. */
	registrations: string[];
}

const REGISTRATION_RE =
	/^(?:register_block_type(?:_from_metadata)?|wp_register_block_(?:types_from_)?metadata_collection)$/;

/** `generated` are the folders whose PHP is not the project's own. */
export function inspectPhp(root: string, registerFile: string, generated: readonly string[]): PhpSetup {
	const setup: PhpSetup = { requiresRegisterFile: false, registrations: [] };
	for (const file of listFiles(root, /\.php$/, FOREIGN_FOLDER_RE)) {
		if (generated.some((folder) => isInside(folder, file) && !isInside(folder, root))) continue;
		const source = readSource(file);
		if (!source.includes('register')) continue;
		const tokens = tokenisePhp(source);
		// The path is often put into a variable first, so the two need not be in one statement.
		setup.requiresRegisterFile ||=
			phpIncludes(tokens).length > 0 && tokens.some((token) => namesFile(token, registerFile, file));
		for (const [index, { value, start }] of tokens.entries()) {
			if (!REGISTRATION_RE.test(phpNameAt(tokens, index) ?? '') || !isPhpSymbol(tokens[index + 1], '(')) continue;
			setup.registrations.push(`${value}() in ${relativePath(root, file)}:${locateOffset(file, source, start).line}`);
		}
	}
	return setup;
}

/** Whether a string can be the end of the target's path. A file of that name beside the PHP is the likelier one. */
function namesFile({ type, value }: PhpToken, target: string, phpFile: string): boolean {
	const end = value.slice(value.lastIndexOf(INTERPOLATED) + 1).replace(/^(?:\.{0,2}\/)+/, '');
	if (type !== 'string' || !toPosix(target).endsWith(`/${end}`)) return false;
	const neighbour = path.resolve(path.dirname(phpFile), end);
	return neighbour === target || !isFile(neighbour);
}
