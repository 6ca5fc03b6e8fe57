import { useBlockProps } from '@wordpress/block-editor';
import { registerBlockType } from '@wordpress/blocks';
import { __ } from '@wordpress/i18n';
import metadata from './block.json';
import '../shared/style.scss';
import './style.css';

function Edit() {
	const label: string = __('Visitors can count here.', 'example-plugin');
	return <div {...useBlockProps()}>{label}</div>;
}

registerBlockType(metadata.name, { edit: Edit });
