import { getContext, getElement, store } from '@wordpress/interactivity';

store('example/disclosure', {
	actions: {
		toggle() {
			const context = getContext();
			context.isOpen = !context.isOpen;
		},
		*navigate() {
			const { href } = getElement().ref.dataset;
			const { actions } = yield import('@wordpress/interactivity-router');
			yield actions.navigate(href);
		},
	},
});
