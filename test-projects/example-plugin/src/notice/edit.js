import { RichText, useBlockProps } from '@wordpress/block-editor';
import { __ } from '@wordpress/i18n';
import './editor.scss';

export default function Edit({ attributes, setAttributes }) {
	return (
		<div {...useBlockProps()}>
			<small>{__('Notice', 'example-plugin')}</small>
			<RichText tagName="p" value={attributes.message} onChange={(message) => setAttributes({ message })} />
		</div>
	);
}
