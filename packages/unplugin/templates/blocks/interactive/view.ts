import { getContext, store } from '@wordpress/interactivity';

type Context = { isOpen: boolean };

store('example-namespace/example-block', {
	actions: {
		toggle() {
			const context = getContext<Context>();
			context.isOpen = !context.isOpen;
		},
	},
});
