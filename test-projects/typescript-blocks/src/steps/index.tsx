import { useBlockProps, useInnerBlocksProps } from '@wordpress/block-editor';
import { type BlockEditProps, registerBlockType } from '@wordpress/blocks';
import { __ } from '@wordpress/i18n';
import { Hint } from '../components/Hint';
import type { Blocks } from '../types/blocks';
import metadata from './block.json';
import './style.css';

type Attributes = Blocks['example/steps']['attributes'];

function Edit({ attributes: { marker }, setAttributes }: BlockEditProps<Attributes>) {
	return (
		<div {...useBlockProps()}>
			<button
				title={__('Change the marker', 'typescript-blocks')}
				onClick={() => setAttributes({ marker: marker === 'check' ? 'number' : 'check' })}
			>
				<Hint marker={marker} />
			</button>
			<ol {...useInnerBlocksProps({ className: `is-${marker}` }, { template: [['example/step']] })} />
		</div>
	);
}

// WordPress takes the rest of block.json from the server, and its types refuse an imported `providesContext`.
const { name, title, category, attributes } = metadata;

registerBlockType<Attributes>(name, {
	title,
	category,
	attributes,
	edit: Edit,
	save: ({ attributes: { marker } }) => (
		<ol {...useInnerBlocksProps.save(useBlockProps.save({ className: `is-${marker}` }))} />
	),
});
