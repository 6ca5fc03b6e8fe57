import { RichText, useBlockProps } from '@wordpress/block-editor';
import type { BlockEditProps } from '@wordpress/blocks';
import { __ } from '@wordpress/i18n';
import type { Blocks } from '../types/blocks';

export type Attributes = Blocks['example-namespace/example-block']['attributes'];

export function Edit({ attributes, setAttributes }: BlockEditProps<Attributes>) {
	return (
		<div {...useBlockProps()}>
			<RichText
				tagName="p"
				placeholder={__('Write a message', 'example-project')}
				value={attributes.message}
				onChange={(message) => setAttributes({ message })}
			/>
		</div>
	);
}
