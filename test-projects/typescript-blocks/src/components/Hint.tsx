import { __ } from '@wordpress/i18n';

/** Tells the author how the list is marked, while a block is selected. */
export function Hint({ marker }: { marker: 'number' | 'check' | undefined }) {
	return (
		<small>{marker === 'check' ? __('Checklist', 'typescript-blocks') : __('Numbered', 'typescript-blocks')}</small>
	);
}
