import { phpText, type ProjectPhp } from '@unplugin-wordpress/core';
import type { Script } from './build.ts';

const ASSIGNMENT_RE = /\b(?:(?:var|let|const)\s+|window\.)([\w$]+)\s*=(?!=)/g;
/** A word that is used as a value, and is not part of a block's name or of a class name. */
const VARIABLE_RE = /(?<![\w$'"/-])[\w$]+(?=\s*[.?[,;)|&}])/g;
const ON_WINDOW_RE = /\b(?:window|globalThis|self)(?:\??\.|\[["'])([\w$]+)/g;

/** The globals that a script names and that the project's PHP prints, or that one of its dependencies would define. */
export function siteGlobalsOf({ code, handles }: Script, php: ProjectPhp): string[] {
	const localized = php.calls('wp_localize_script', /^wp_localize_script$/).flatMap(([, name]) => phpText(name) ?? []);
	const inline = php
		.filesWith('_inline_script')
		.flatMap((tokens) =>
			tokens.flatMap(({ value }) => Array.from(value.matchAll(ASSIGNMENT_RE), ([, name = '']) => name)),
		);
	const words = new Set(code.match(VARIABLE_RE));
	// By custom, the handle `acme-icons` defines `acmeIcons` or `acme.icons`.
	const ofHandles = handles.flatMap((handle) => [handle.replaceAll('-', ''), handle.replace(/-.*/, '')]);
	const onWindow = new Set(Array.from(code.matchAll(ON_WINDOW_RE), ([, name = '']) => name));
	return [
		...[...localized, ...inline].filter((name) => words.has(name)),
		...[...onWindow].filter((name) => ofHandles.includes(name.toLowerCase()) || php.hasString(name)),
	];
}
