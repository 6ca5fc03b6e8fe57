import { _n, sprintf } from '@wordpress/i18n';
import { clicks } from '../shared/clicks';
import './details.css';

export function showDetails(notice) {
	const details = notice.querySelector('.details') ?? notice.appendChild(document.createElement('span'));
	details.className = 'details';
	/* translators: %d: How often the notice was clicked. */
	details.textContent = sprintf(_n('Clicked %d time', 'Clicked %d times', clicks, 'example-plugin'), clicks);
}
