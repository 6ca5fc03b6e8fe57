import { __ } from '@wordpress/i18n';
import { getContext, store } from '@wordpress/interactivity';
import { clicks, countClick } from '../shared/clicks';

store('example/counter', {
	actions: {
		count() {
			countClick();
			Object.assign(getContext(), { count: getContext().start + clicks, label: __('Again', 'example-plugin') });
		},
		*celebrate() {
			const context = getContext();
			const { celebration } = yield import('./celebration');
			context.label = celebration();
		},
	},
});
