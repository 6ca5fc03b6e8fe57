import { useBlockProps } from '@wordpress/block-editor';
import { type BlockEditProps, registerBlockType } from '@wordpress/blocks';
import { __ } from '@wordpress/i18n';
import type { Blocks } from '../types/blocks';
import metadata from './block.json';
import '../shared/style.scss';
import './style.css';

type Attributes = Blocks['example/counter']['attributes'];

function Edit({ attributes, setAttributes }: BlockEditProps<Attributes>) {
	const label: string = __('Visitors can count here.', 'example-plugin');
	return (
		<div {...useBlockProps()}>
			{label}
			<input
				type="number"
				aria-label={__('First number', 'example-plugin')}
				value={attributes.start}
				onChange={(event) => setAttributes({ start: Math.trunc(event.target.valueAsNumber) || 0 })}
			/>
		</div>
	);
}

registerBlockType<Attributes>(metadata, { edit: Edit });
