import { Notice } from '@wordpress/components';
import { createRoot } from '@wordpress/element';
import { __ } from '@wordpress/i18n';
import './admin.scss';

const container = document.querySelector('#example-settings');
if (container) {
	createRoot(container).render(<Notice isDismissible={false}>{__('Nothing to set up.', 'example-plugin')}</Notice>);
}
