import {
	type Diagnostic,
	firstVersionWith,
	hasTrait,
	type Target,
	tokenisePhp,
	type Trait,
} from '@unplugin-wordpress/core';
import { diagnose } from './codes.ts';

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

/** Reports a `Requires at least` that lets the project be activated where register.php would end in a fatal error. */
export function checkNewerFunctions(code: string, { older }: Target): Diagnostic[] {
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
