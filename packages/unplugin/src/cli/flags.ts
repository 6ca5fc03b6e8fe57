import { parseArgs } from 'node:util';
import { didYouMean, UsageError } from '@unplugin-wordpress/core';

export type FlagName =
	| 'wp'
	| 'json'
	| 'format'
	| 'max-warnings'
	| 'config'
	| 'no-config'
	| 'blocks'
	| 'theme'
	| 'parent'
	| 'url'
	| 'scope'
	| 'output'
	| 'set'
	| 'dry-run';

/** `value` names what follows the flag, if anything does. */
export const FLAGS: Readonly<Record<FlagName, { value?: string; summary: string }>> = {
	wp: { value: 'VERSION', summary: 'The WordPress to validate against, such as 6.8' },
	json: { summary: 'Prints JSON' },
	format: { value: 'NAME', summary: 'text, json, or github for annotations on a pull request' },
	'max-warnings': { value: 'N', summary: 'Exits with 1 if there are more warnings than this' },
	config: { value: 'FILE', summary: "The bundler's config, if it has an unusual name" },
	'no-config': { summary: "Uses the default options, and runs no bundler's config" },
	blocks: { value: 'DIR', summary: 'The folder to search for block.json files' },
	theme: { value: 'DIR', summary: 'The theme whose markup is searched, if it is not DIR' },
	parent: { value: 'DIR', summary: 'The folder of the parent theme' },
	url: { value: 'URL', summary: "The URL of the theme's folder, for fonts and images" },
	scope: { value: 'SELECTOR', summary: 'Puts every rule under this selector' },
	output: { value: 'FILE', summary: 'The PHP manifest. The JSON one goes beside it' },
	set: { value: 'CODE=LEVEL', summary: 'Sets a check to error, warning or off. May be repeated' },
	'dry-run': { summary: 'Shows what would be written, and changes nothing' },
};

export interface Arguments {
	positionals: string[];
	/** Every value of each flag that was given, in order. */
	flags: Map<FlagName, string[]>;
}

export function parseArguments(command: string, allowed: readonly FlagName[], args: string[]): Arguments {
	const options = Object.fromEntries(
		allowed.map((name) => [name, { type: FLAGS[name].value ? 'string' : 'boolean' } as const]),
	);
	// Node's own strict mode would not suggest the nearest flag.
	const { positionals, tokens } = parseArgs({ args, options, strict: false, tokens: true });
	const flags = new Map<FlagName, string[]>();
	for (const token of tokens) {
		if (token.kind !== 'option') continue;
		const name = allowed.find((known) => known === token.name);
		if (!name) {
			const known = allowed.map((flag) => `--${flag}`);
			const hint = didYouMean(token.rawName, known, `Its flags are ${known.join(', ')}.`);
			throw new UsageError(`"${command}" has no flag "${token.rawName}". ${hint}`);
		}
		const { value } = FLAGS[name];
		const isMissing = !token.value || (!token.inlineValue && token.value.startsWith('--'));
		if (value && isMissing) throw new UsageError(`--${name} needs a value, as in --${name} ${value}.`);
		if (!value && token.value !== undefined) throw new UsageError(`--${name} takes no value.`);
		flags.set(name, [...(flags.get(name) ?? []), token.value ?? '']);
	}
	return { positionals, flags };
}
