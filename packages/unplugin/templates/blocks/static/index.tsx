import { RichText, useBlockProps } from '@wordpress/block-editor';
import { registerBlockType } from '@wordpress/blocks';
import metadata from './block.json';
import { type Attributes, Edit } from './edit';

registerBlockType<Attributes>(metadata, {
	edit: Edit,
	save: ({ attributes }) => (
		<div {...useBlockProps.save()}>
			<RichText.Content tagName="p" value={attributes.message} />
		</div>
	),
});
