import wordpress from 'unplugin-wordpress/vite';

export default { plugins: [wordpress({ entries: { site: 'src/site.scss' }, theme: { tokens: 'src/tokens' } })] };
