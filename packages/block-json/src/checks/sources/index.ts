import {
	blockFiles,
	type BuildOutput,
	type FeatureContext,
	type SourceBlock,
	textDomains,
	valueAt,
} from '@unplugin-wordpress/core';
import { diagnose } from '../../codes.ts';
import { BuiltBlocks } from './built-blocks.ts';
import { checkDirectives, findDirectives } from './directives.ts';
import { checkIncludes } from './includes.ts';
import { checkRegisteredName } from './registered-name.ts';
import { checkStores } from './stores.ts';
import { checkUnusedRenderFile, checkUnusedStylesheets } from './unused-files.ts';

/** Compares each block.json with the scripts, stylesheets and PHP around it. */
export function checkBlockSources(blocks: readonly SourceBlock[], context: FeatureContext, output: BuildOutput): void {
	const built = new BuiltBlocks(context, output);
	const named = blockFiles(context.blocks);
	const domains = textDomains(context);
	for (const block of blocks) {
		checkRegisteredName(block, built);
		checkUnusedStylesheets(block, built, named);
		checkUnusedRenderFile(block, built, named);
		checkIncludes(block, built);
		const directives = findDirectives(block, built);
		checkDirectives(directives, built);
		checkStores(block, directives, built);
		checkTextDomain(block, built, domains);
	}
}

function checkTextDomain({ document }: SourceBlock, built: BuiltBlocks, domains: readonly string[]): void {
	const domain = valueAt(document.value, ['textdomain']);
	if (typeof domain !== 'string' || domain === '' || domains.length === 0 || domains.includes(domain)) return;
	if (built.sources.php.loadsTextDomain(domain)) return;
	const message = `"textdomain" is "${domain}", but the project's is "${domains[0]}", so the block's title and scripts are not translated.`;
	built.report(diagnose('block/text-domain', document.locate(['textdomain']), message, `Write "${domains[0]}".`));
}
