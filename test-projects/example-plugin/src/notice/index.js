import { RichText, useBlockProps } from '@wordpress/block-editor';
import { registerBlockType } from '@wordpress/blocks';
import metadata from './block.json';
import Edit from './edit';
import '../shared/style.scss';
import './style.scss';

registerBlockType(metadata.name, {
	edit: Edit,
	save: ({ attributes }) => (
		<div {...useBlockProps.save()}>
			<RichText.Content tagName="p" value={attributes.message} />
		</div>
	),
});
