import { RichText, useBlockProps } from '@wordpress/block-editor';
import { type BlockEditProps, registerBlockType } from '@wordpress/blocks';
import { __ } from '@wordpress/i18n';
import { Hint } from '../components/Hint';
import type { Blocks } from '../types/blocks';
import metadata from './block.json';

type Step = Blocks['example/step'];

function Edit({ attributes, setAttributes, context, isSelected }: BlockEditProps<Step['attributes']>) {
	const provided: Step['context'] = context;
	return (
		<li {...useBlockProps()}>
			<RichText
				placeholder={__('Describe the step', 'typescript-blocks')}
				value={attributes.text}
				onChange={(text) => setAttributes({ text })}
			/>
			{isSelected && <Hint marker={provided['example/marker']} />}
		</li>
	);
}

registerBlockType<Step['attributes']>(metadata, {
	edit: Edit,
	save: ({ attributes }) => <RichText.Content {...useBlockProps.save()} tagName="li" value={attributes.text} />,
});
