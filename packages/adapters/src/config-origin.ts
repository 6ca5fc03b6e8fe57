import path from 'node:path';
import { fileURLToPath } from 'node:url';
import { parseArgs } from 'node:util';
import { type ConfigOrigin, isDependency, isFile, isInside } from '@unplugin-wordpress/core';

/** The calls of our plugins since the event loop last turned. Those of one config file come together. */
let batch: { calls: number } | undefined;

/** Notes where a plugin of ours is being called from. Of the five bundlers only Vite tells plugins the config's file. */
export function originOfCall(): ConfigOrigin {
	if (!batch) queueMicrotask(() => (batch = undefined));
	const own = (batch ??= { calls: 0 });
	const strings = { type: 'string', multiple: true } as const;
	const options = { config: { ...strings, short: 'c' }, mode: strings, env: strings, environment: strings };
	const { config = [], mode = [], env = [], environment = [] } = parseArgs({ options, strict: false }).values;
	// The usual modes make the same files, and one takes the place of the other.
	const flags = [...mode, ...env, ...environment].filter(
		(value) => !/^(?:production|development|true)$/.test(`${value}`),
	);
	const named = config.map((file) => path.resolve(`${file}`)).filter(isFile);
	const file = (named.length === 1 ? named[0] : undefined) ?? callingFile();
	return { file, flags: flags.join(' '), index: own.calls++, calls: () => own.calls };
}

/** The outermost file of the user's on the call stack, since several configs may call one shared function. */
function callingFile(): string | undefined {
	const limit = Error.stackTraceLimit;
	Error.stackTraceLimit = 50;
	const { stack = '' } = new Error();
	Error.stackTraceLimit = limit;
	const places = Array.from(
		stack.matchAll(/(?:\(|at (?:async )?)((?:file:|\/|[a-z]:\\).*):\d+:\d+\)?$/gim),
		([, place = '']) => place,
	);
	return (
		places
			.map((place) => (place.startsWith('file:') ? fileURLToPath(place) : place))
			// Vite runs a copy of the config, from its own folder.
			.map((file) => file.replace(/node_modules[\\/]\.vite-temp[\\/]|\.timestamp-[\w-]+\.mjs$/g, ''))
			.findLast((file) => !isDependency(file) && !isInside(import.meta.dirname, file) && isFile(file))
	);
}
