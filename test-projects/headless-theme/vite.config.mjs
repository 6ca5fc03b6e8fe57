import { themeJson } from 'unplugin-wordpress/vite';

export default { plugins: [themeJson({ root: 'theme', scope: '.wp-content' })] };
