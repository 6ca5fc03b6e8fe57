import wordpress from 'unplugin-wordpress/vite';

export default { plugins: [wordpress({ blocks: { types: 'src/types' } })] };
