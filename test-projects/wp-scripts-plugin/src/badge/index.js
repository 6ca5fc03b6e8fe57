import { useBlockProps } from '@wordpress/block-editor';
import { registerBlockType } from '@wordpress/blocks';
import metadata from './block.json';
import './style.scss';

registerBlockType(metadata.name, {
	edit: () => <p {...useBlockProps()}>★</p>,
	save: () => <p {...useBlockProps.save()}>★</p>,
});
