import { tryParseJson } from '@unplugin-wordpress/core';
import { Code, type Options, quote } from './print.ts';
import type { PlanContext, Target } from './targets.ts';
import { merged } from './vite-options.ts';

const DEFINED_BY_US_RE = /^(?:(?:globalThis\.)?SCRIPT_DEBUG|process\.env\.NODE_ENV)$/;
/** A use of an environment variable, with the text that it falls back on. */
const VARIABLE_RE = /\bprocess\.env\.(?!NODE_ENV\b|WP_)(\w+)(?:\s*(?:\|\||\?\?)\s*(['"])(.*?)\2)?/g;

/** Vite's `define`. A value that the webpack config worked out is worked out again, and never written down. */
export function planDefines(
	{ configs, job }: Target,
	configText: string,
	{ project, advice }: PlanContext,
): { define: Options; readsMode: boolean } {
	const development = new Map(merged(job.development, ({ defines }) => defines));
	const variables = Array.from(configText.matchAll(VARIABLE_RE), ([, name = '', , fallback]) => ({ name, fallback }));
	const unread = new Set(variables.map(({ name }) => name));
	const define: Options = {};
	let readsMode = false;

	function carry(name: string, code: string): Code {
		const text = parseText(code);
		const variable = variables.find((own) => {
			const value = process.env[own.name] || own.fallback;
			return value === undefined ? code === 'undefined' && name.endsWith(own.name) : value === text;
		});
		if (variable) {
			unread.delete(variable.name);
			const fallback = variable.fallback === undefined ? '' : ` || ${quote(variable.fallback)}`;
			return new Code(`JSON.stringify(process.env.${variable.name}${fallback})`);
		}

		const [key] = Object.entries(project.manifest).find(([own, value]) => value === text && /^\w+$/.test(own)) ?? [];
		if (key !== undefined && configText.includes('package.json')) {
			return new Code(`JSON.stringify(pkg.${key})`, "import pkg from './package.json' with { type: 'json' };");
		}
		// A long number that the config does not hold is likely to be the time.
		const literal = text ?? /^\d{9,}$/.exec(code)?.[0];
		if (literal !== undefined && !/^(?:production|development)$/.test(literal) && !configText.includes(literal)) {
			advice.problem(
				`The webpack config works out the constant ${name} for each build.`,
				'Work it out in the same way, under "define" in the Vite config.',
			);
			return new Code(`JSON.stringify(process.env.${name.replace(/^process\.env\./, '').replace(/\W/g, '_')})`);
		}
		const other = development.get(name) ?? code;
		readsMode ||= other !== code;
		return new Code(other === code ? asCode(code) : `mode === 'development' ? ${asCode(other)} : ${asCode(code)}`);
	}

	for (const [name, code] of merged(configs, ({ environment }) => environment)) {
		if (!DEFINED_BY_US_RE.test(name)) define[name] = new Code(`JSON.stringify(${code})`);
	}
	for (const [name, code] of merged(configs, ({ defines }) => defines)) {
		if (!DEFINED_BY_US_RE.test(name)) define[name] = carry(name, code);
	}
	for (const [name, code] of development) {
		if (DEFINED_BY_US_RE.test(name) || name in define) continue;
		readsMode = true;
		define[name] = new Code(`mode === 'development' ? ${carry(name, code).text} : 'undefined'`);
	}
	const fact = `The webpack config reads the environment (${[...unread].join(', ')}).`;
	if (unread.size > 0) advice.note(`${fact} The Vite config is for the values that it has now.`);
	return { define, readsMode };
}

function parseText(code: string): string | undefined {
	const value = tryParseJson(code);
	return typeof value === 'string' ? value : undefined;
}

function asCode(code: string): string {
	const text = parseText(code);
	return text === undefined ? quote(code) : `JSON.stringify(${quote(text)})`;
}
