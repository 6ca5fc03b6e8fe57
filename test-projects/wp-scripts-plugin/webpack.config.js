const defaults = require('@wordpress/scripts/config/webpack.config');
const CopyPlugin = require('copy-webpack-plugin');

module.exports = {
	...defaults,
	entry: { ...defaults.entry(), settings: './src/settings.js' },
	plugins: [...defaults.plugins, new CopyPlugin({ patterns: [{ from: 'icons', to: 'icons' }] })],
};
