import { didYouMean } from '@unplugin-wordpress/core';
import type { Block } from './block.ts';
import type { ProjectBlocks } from './project-blocks.ts';
import { checkShape, PHP_STRING, quoteAll } from './shapes.ts';

const POSITIONS = ['before', 'after', 'firstChild', 'lastChild'];

export function checkHooks(block: Block, project: ProjectBlocks): void {
	const anchors = block.keys('blockHooks');
	for (const anchor of anchors) {
		const path = ['blockHooks', anchor];
		const fault = project.findFault(anchor);
		if (anchor === block.name) {
			const message = 'hooks the block to itself. WordPress skips the hook, and logs a notice.';
			block.report('block/hook-to-itself', path, message, 'Name another block as the anchor.', 'key');
		} else if (fault) {
			block.report('block/hook-anchor', path, `has the anchor "${anchor}", ${fault.reason}.`, fault.hint, 'key');
		}

		checkShape(block, path, PHP_STRING);
		const position = block.get(...path);
		if (typeof position === 'string' && !POSITIONS.includes(position)) {
			const hint = didYouMean(position, POSITIONS, `Use one of ${quoteAll(POSITIONS)}.`);
			const message = `is "${position}", which is not a position, so WordPress skips the hook.`;
			block.report('block/hook-position', path, message, hint);
		}
	}
	if (anchors.length > 0 && !block.rendersOnServer) {
		const message = 'inserts the block without saved markup, and it has no "render", so visitors see nothing.';
		const hint = 'Add "render": "file:./render.php", unless PHP gives the block a render_callback.';
		block.report('block/hook-without-render', ['blockHooks'], message, hint, 'key');
	}
}
