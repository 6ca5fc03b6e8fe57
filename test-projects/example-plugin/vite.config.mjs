import wordpress from 'unplugin-wordpress/vite';

export default { plugins: [wordpress({ entries: { admin: 'src/admin/index.js' }, blocks: { types: 'src/types' } })] };
