import wordpress, { blockJson, dependencyExtraction, themeJson } from 'unplugin-wordpress/vite';
import { expect, test } from 'vitest';

test.each([
	[wordpress, { entrys: {} }, 'wordpress() has no option "entrys". Did you mean "entries"?'],
	[wordpress, { blocks: { sorce: 'blocks' } }, 'Did you mean "source"?'],
	[wordpress, { dependencies: { requestToExternals() {} } }, 'Did you mean "requestToExternal"?'],
	[wordpress, { theme: { scoped: '.a' } }, 'Did you mean "scope"?'],
	[wordpress, { translations: { textdomain: 'a' } }, 'Did you mean "textDomain"?'],
	[wordpress, { entries: { a: { source: 'a.js', modul: true } } }, 'Did you mean "module"?'],
	[wordpress, { entries: { '../a': 'a.js' } }, 'must be a path inside the output folder'],
	[wordpress, { rtl: 'no' }, 'The option "rtl" of wordpress() must be a boolean, not a string.'],
	[wordpress, { wordpress: '5.9' }, 'WordPress "5.9" is not a known version.'],
	[wordpress, { checks: { 'block/old-api': 'off' } }, 'There is no check "block/old-api".'],
	[wordpress, { checks: { 'json/syntax': false } }, 'must be set to "error", "warning" or "off"'],
	[blockJson, { checks: { 'block/mising-file': 'off' } }, 'Did you mean "block/missing-file"?'],
	[dependencyExtraction, { combineAsset: true }, 'Did you mean "combineAssets"?'],
	[themeJson, 'theme.json', 'takes an object of options, not a string'],
])('a wrong option is named (%#)', (plugin, options, message) => {
	expect(() => plugin(options)).toThrow(message);
});
