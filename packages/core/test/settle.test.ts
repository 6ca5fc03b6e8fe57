import path from 'node:path';
import { expect, test } from 'vitest';
import { groupRepeats, settleDiagnostics } from '../src/index.ts';

const ROOT = path.resolve('/theme');
const at = (file: string, more = {}) => ({
	code: 'a/b',
	severity: 'error',
	file: path.join(ROOT, file),
	line: 1,
	column: 1,
	message: 'Wrong.',
	hint: 'Mend it.',
	...more,
});

test('a check can be set by file, and the last pattern that matches counts', () => {
	const files = ['parts/a.html', 'patterns/a.php', 'patterns/old/a.php', 'templates/a.html'];
	const setting = { './patterns': 'warn', 'patterns/old/**': 'off', '**/parts/*.html': 'warning' };
	expect(settleDiagnostics(files.map(at), { 'a/b': setting }, ROOT)).toEqual([
		at('parts/a.html', { severity: 'warning' }),
		at('patterns/a.php', { severity: 'warning' }),
		at('templates/a.html'),
	]);
});

test('repeats of one cause become one diagnostic, and other causes stay apart', () => {
	const repeats = Array.from({ length: 226 }, (_, index) => at(`${index}.html`));
	const others = [at('x', { message: 'Other.' }), at('y', { severity: 'warning' }), at('z', { code: 'a/c' })];
	const [group, ...rest] = groupRepeats([...repeats, ...others], ROOT);
	expect(rest).toEqual(others);
	expect(group.message).toBe('Wrong. (226 places)');
	expect(group.hint).toMatch(/^Mend it\.\nAlso at:\n {2}1\.html:1:1\n(.*\n){3} {2}and 221 more/);
});

test('messages may differ within a named cause, and a flood of causes is cut short', () => {
	const [group] = groupRepeats([at('a', { cause: 'x' }), at('b', { cause: 'x', message: 'Other.' })], ROOT);
	expect(group.hint).toContain('b:1:1 Other.');
	const flood = Array.from({ length: 100 }, (_, index) => at('a', { message: `${index}.` }));
	expect(
		groupRepeats(flood, ROOT)
			.slice(19)
			.map(({ message }) => message),
	).toEqual(['19.', '20. (80 places)']);
});
