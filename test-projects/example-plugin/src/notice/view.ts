import domReady from '@wordpress/dom-ready';
import { clicks, countClick } from '../shared/clicks';

domReady(() => {
	for (const notice of document.querySelectorAll<HTMLElement>('.wp-block-example-notice')) {
		notice.addEventListener('click', async () => {
			countClick();
			const { showDetails } = await import('./details');
			showDetails(notice);
			notice.dataset.clicks = String(clicks);
		});
	}
});
