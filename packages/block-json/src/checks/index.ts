import {
	describeKind,
	type Diagnostic,
	isJsonObject,
	type JsonDocument,
	type WordPressVersion,
} from '@unplugin-wordpress/core';
import { checkAttributes } from './attributes.ts';
import { Block } from './block.ts';
import { checkContext } from './context.ts';
import { checkAssetFields, checkFields } from './fields.ts';
import { checkHooks } from './hooks.ts';
import { checkName, isAssetList } from './names.ts';
import { checkInsertable, checkNesting } from './nesting.ts';
import { ProjectBlocks } from './project-blocks.ts';
import { checkSelectors } from './selectors.ts';
import { kindOf } from './shapes.ts';
import { checkSupports } from './supports.ts';
import { checkVariations } from './variations.ts';

export interface BlockCheckOptions {
	/** The version to validate against, such as `'6.8'`. */
	wordpress: WordPressVersion;
	/** The blocks whose view module imports `@wordpress/interactivity`. */
	interactiveBlocks?: ReadonlySet<JsonDocument>;
}

/** Finds what WordPress would refuse or ignore in a project's block.json files, each alone and all together. */
export function checkBlocks(documents: readonly JsonDocument[], options: BlockCheckOptions): Diagnostic[] {
	const diagnostics: Diagnostic[] = [];
	const blocks: Block[] = [];
	for (const document of documents) {
		const block = new Block(document, options.wordpress, diagnostics);
		if (isAssetList(block)) checkAssetFields(block);
		else if (isJsonObject(document.value)) blocks.push(block);
		else {
			const message = `must hold an object, not ${describeKind(kindOf(document.value))}.`;
			block.report('block/not-an-object', [], message, 'Start from { "apiVersion": 3, "name": "my-plugin/card" }.');
		}
	}

	const project = new ProjectBlocks(blocks, options.wordpress);
	for (const block of blocks) {
		checkName(block, project);
		checkFields(block);
		checkAttributes(block);
		const usesInteractivity = options.interactiveBlocks?.has(block.document) ?? false;
		checkSupports(block, usesInteractivity && !project.isInsideInteractive(block.name));
		checkSelectors(block);
		checkVariations(block);
		checkNesting(block, project);
		checkHooks(block, project);
	}
	checkInsertable(project);
	checkContext(blocks);
	return diagnostics;
}
