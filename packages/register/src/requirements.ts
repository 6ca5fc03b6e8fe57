import path from 'node:path';
import {
	type Diagnostic,
	type FeatureContext,
	firstVersionWith,
	hasTrait,
	isAtLeast,
	releaseOf,
	type Target,
	tokenisePhp,
	type Trait,
} from '@unplugin-wordpress/core';
import { diagnose } from './codes.ts';
import { inspectPhp } from './inspect-php.ts';
import { REGISTER_FILE } from './print.ts';

/**
 * The functions that register.php may call and that older versions lack, newest first, each with what it is called for.
 */
const NEWER_FUNCTIONS: readonly (readonly [name: string, trait: Trait, purpose: string])[] = [
	['get_classic_theme_supports_block_editor_settings', 'themeJsonData', "the plugin's theme.json"],
	['wp_register_script_module', 'scriptModules', 'script modules'],
	['wp_enqueue_block_style', 'blockStylesheets', 'block stylesheets'],
	['wp_get_inline_script_tag', 'inlineScriptTags', 'the translations of lazy chunks and modules'],
	['register_block_type_from_metadata', 'blockMetadata', 'blocks'],
	['wp_get_environment_type', 'environmentType', 'finding the dev server'],
];

/** The files in `packages/register/php` use no later syntax, but for those of the dev server. */
const OLDEST_PHP = '7.0';

/** Reports a header that lets the project be activated where register.php would end in a fatal error. */
export function checkRequirements(code: string, target: Target, { project, header }: FeatureContext): Diagnostic[] {
	const diagnostics = checkNewerFunctions(code, target);
	const promised = releaseOf(header?.field('Requires PHP') ?? '');
	// Every WordPress that is not `older` needs a later PHP by itself.
	const allowsOldPhp = target.older || !header?.field('Requires at least');
	if (header && promised && allowsOldPhp && !isAtLeast(promised, OLDEST_PHP)) {
		const message = `register.php needs PHP ${OLDEST_PHP}. On ${promised} it ends in a fatal error.`;
		const hint = `Raise "Requires PHP" to ${OLDEST_PHP}, or set \`register: false\` and register the build yourself.`;
		diagnostics.push(diagnose('register/too-new', header.locate('Requires PHP'), message, hint));
	}
	if (diagnostics.length === 0) return [];
	const buildDir = project.devServer?.buildDir ?? project.outDir;
	const setup = inspectPhp(project.root, path.join(buildDir, REGISTER_FILE), [buildDir, project.outDir]);
	return setup.requiresRegisterFile ? diagnostics : [];
}

function checkNewerFunctions(code: string, { older }: Target): Diagnostic[] {
	if (!older) return [];
	const called = new Set(tokenisePhp(code).flatMap(({ type, value }) => (type === 'word' ? value : [])));
	const newest = NEWER_FUNCTIONS.find(([name, trait]) => called.has(name) && !hasTrait(older.version, trait));
	if (!newest) return [];
	const [, trait, purpose] = newest;
	const since = firstVersionWith(trait);
	const message = `register.php needs WordPress ${since} for ${purpose}. On ${older.version} it ends in a fatal error.`;
	const hint = `Raise "Requires at least" to ${since}, or set \`register: false\` and register the build yourself.`;
	return [diagnose('register/too-new', older.location, message, hint)];
}
