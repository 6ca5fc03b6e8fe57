import { block } from './output.ts';
import type { Files } from './project.ts';

/** Blocks `a` and `b` share a component, its state and a lazy chunk. `a`'s view script uses a file of theirs. `c` shares nothing. */
export function sharedBlocks(): Files {
	const fields = { textdomain: 'demo', editorScript: 'file:./index.js' };
	const sharing = (name: string, more = {}): Files => ({
		[`src/${name}/block.json`]: block(name, { ...fields, editorStyle: 'file:./index.css', ...more }),
		[`src/${name}/first.js`]: `(window.steps ??= []).push('first of ${name}');`,
		[`src/${name}/index.js`]: `
			import './first.js';
			import { registerBlockType } from '@wordpress/blocks';
			import { editFor } from '../shared/edit.js';
			window.steps.push('${name}');
			registerBlockType('demo/${name}', { edit: editFor('${name}'), save: () => <p>Saved</p> });`,
	});
	return {
		...sharing('a', { viewScript: 'file:./view.js' }),
		...sharing('b'),
		'src/a/view.js': `import { join } from '../shared/join.js'; window.viewed = join(['view', 'a']);`,
		'src/c/block.json': block('c', fields),
		'src/c/index.js': `import { registerBlockType } from '@wordpress/blocks'; registerBlockType('demo/c', { edit: () => null });`,
		'src/shared/join.js': `export const join = (words) => words.join(window.separator ?? ' ');`,
		'src/shared/names.js': `export const names = [];`,
		'src/shared/edit.css': '.demo-shared { letter-spacing: 3px }',
		'src/shared/edit.js': `
			import { useBlockProps } from '@wordpress/block-editor';
			import { __ } from '@wordpress/i18n';
			import { join } from './join.js';
			import { names } from './names.js';
			import './edit.css';
			window.steps.push('shared');
			window.loadDetails = () => import('./details.js').then(({ details }) => details());
			export function editFor(name) {
				names.push(name);
				return () => <p {...useBlockProps({ className: 'demo-shared' })}>{join([__('Shared text', 'demo'), name])}</p>;
			}`,
		'src/shared/details.js': `
			import { __ } from '@wordpress/i18n';
			import { names } from './names.js';
			export const details = () => __('Lazy text', 'demo') + ' ' + names;`,
	};
}
