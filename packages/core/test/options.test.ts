import { expect, test } from 'vitest';
import { UsageError, validateOptions } from '../src/index.ts';

const schema = { outDir: ['string'], entries: ['array', 'object'], theme: ['boolean', 'null'] };
const validate = (options) => () => validateOptions('wordpress()', options, schema);

test.each([{}, { outDir: undefined }, { outDir: 'a', entries: [], theme: null }, { entries: {}, theme: false }])(
	'accepts %j',
	(options) => {
		expect(validate(options)).not.toThrow();
	},
);

test.each([
	[{ outdir: 'a' }, 'wordpress() has no option "outdir". Did you mean "outDir"?'],
	[{ minify: true }, 'wordpress() has no option "minify". Its options are outDir, entries, theme.'],
	[{ toString: 1 }, 'wordpress() has no option "toString". Its options are outDir, entries, theme.'],
	[JSON.parse('{"__proto__":1}'), 'wordpress() has no option "__proto__". Its options are outDir, entries, theme.'],
	[{ outDir: 1 }, 'The option "outDir" of wordpress() must be a string, not a number.'],
	[{ entries: null }, 'The option "entries" of wordpress() must be an array or an object, not null.'],
	['src', 'wordpress() takes an object of options, not a string.'],
	[[[]], 'wordpress() takes an object of options, not an array.'],
	[null, 'wordpress() takes an object of options, not null.'],
])('refuses %j', (options, message) => {
	expect(validate(options)).toThrow(new UsageError(message));
});

test('a usage error has no call stack', () => {
	expect(new UsageError('Wrong.').stack).toBe('UsageError: Wrong.');
});
