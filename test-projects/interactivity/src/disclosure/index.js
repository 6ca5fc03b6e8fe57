import { useBlockProps } from '@wordpress/block-editor';
import { registerBlockType } from '@wordpress/blocks';
import { __ } from '@wordpress/i18n';
import metadata from './block.json';

registerBlockType(metadata.name, {
	edit: () => <p {...useBlockProps()}>{__('Visitors can open this.', 'interactivity')}</p>,
});
