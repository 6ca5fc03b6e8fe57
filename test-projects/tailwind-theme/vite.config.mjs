import tailwindcss from '@tailwindcss/vite';
import wordpress from 'unplugin-wordpress/vite';

export default {
	plugins: [
		tailwindcss(),
		wordpress({
			entries: { site: 'src/site.css' },
			blockStylesheets: 'src/block-styles',
			theme: { tokens: 'src/tokens' },
		}),
	],
};
