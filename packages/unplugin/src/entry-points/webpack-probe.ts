// `migrate` has webpack-cli load this file in place of webpack.
export { default, default as 'module.exports' } from '@unplugin-wordpress/migrate/probe';
