import path from 'node:path';
import { fileURLToPath } from 'node:url';
import {
	type ConfigOrigin,
	findSource,
	hashContents,
	isDependency,
	isFile,
	isInside,
	readSource,
	realPath,
	SCRIPT_EXTENSIONS,
} from '@unplugin-wordpress/core';

/** Production and development builds write the same files, so they count as one build. */
const USUAL_MODE_RE = /^(?:\w+[:=])?(?:production|development)$/;
/** Rollup passes any flag that starts with `--config` on to the config. These are the bundlers' own. */
const CUSTOM_FLAG_RE = /^--config(?!Plugin|Loader|ImportAttributes)[A-Z]/;
/** Rollup and Rolldown run a compiled copy of a config, which lies beside it for a moment. */
const COMPILED_COPY_RE = /(?<=[\\/]roll(?:up|down)\.config)[.-](?:\d+\.)?[\w-]{8,}\.[cm]?js$/;

/** The calls of our plugins since the event loop last turned. Those of one config file come together. */
let batch: { calls: number } | undefined;

/**
 * Records where a plugin of ours is being called from. Of the five bundlers only Vite tells plugins the config's file.
 */
export function originOfCall(): ConfigOrigin {
	if (!batch) queueMicrotask(() => (batch = undefined));
	const own = (batch ??= { calls: 0 });
	const named = valuesOf(/^(?:-w?c|--config)$/)
		.map((file) => path.resolve(file))
		.filter(isFile);
	return {
		file: (named.length === 1 ? named[0] : undefined) ?? callingFile(),
		variantOf,
		index: own.calls++,
		calls: () => own.calls,
	};
}

function variantOf(file: string): string {
	const [, program = '', ...args] = process.argv;
	const modeFlag = /\bvite(?:\.js)?$/.test(program) ? /^(?:-m|--mode)$/ : /^--(?:mode|env|environment)$/;
	const isScript = realPath(program) === file;
	const flags = isScript
		? args.filter((arg) => !/^--?w(?:atch)?$/.test(arg)).map((arg) => `argument=${digest(arg)}`)
		: [...valuesOf(modeFlag).flatMap((value) => value.split(',')), ...args.filter((arg) => CUSTOM_FLAG_RE.test(arg))];
	return [...flags.filter((flag) => !USUAL_MODE_RE.test(flag)), ...variablesOf(file)].join(' ');
}

/** The environment variables that are set, and that a config may read. */
function variablesOf(file: string): string[] {
	const text = readSource(file);
	const words = new Set(/\bprocess\b/.test(text) ? text.match(/\w{2,}/g) : []);
	return Object.entries(process.env)
		.filter(([name, value = '']) => words.has(name) && !/^(?:NODE_ENV|CI)$/.test(name) && !USUAL_MODE_RE.test(value))
		.map(([name, value = '']) => `${name}=${digest(value)}`)
		.sort();
}

/** The output record may be published, so it gets a hash that is too short to reveal the value. */
function digest(value: string): string {
	return hashContents([value], 4);
}

/** Node's own parser would take the flag after Rollup's bare `-c` for its value. */
function valuesOf(flag: RegExp): string[] {
	let open: string | undefined;
	return process.argv.slice(2).flatMap((arg) => {
		if (arg.startsWith('-')) {
			const [name = '', ...value] = arg.split('=');
			open = flag.test(name) && value.length === 0 ? name : undefined;
			return flag.test(name) && value.length > 0 ? value.join('=') : [];
		}
		const values = open === undefined ? [] : [arg];
		// Only webpack's `--env` takes several values.
		if (open !== '--env') open = undefined;
		return values;
	});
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
			.map(
				(file) =>
					(COMPILED_COPY_RE.test(file) && findSource(file.replace(COMPILED_COPY_RE, '.js'), SCRIPT_EXTENSIONS)) || file,
			)
			.findLast((file) => !isDependency(file) && !isInside(import.meta.dirname, file) && isFile(file))
	);
}
