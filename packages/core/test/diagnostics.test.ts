import path from 'node:path';
import { describe, expect, test } from 'vitest';
import {
	DiagnosticError,
	diagnoser,
	didYouMean,
	formatDiagnostic,
	isError,
	locateOffset,
	nearest,
	settleDiagnostics,
	wholeFile,
} from '../src/index.ts';

const root = path.resolve('/project');
const file = path.join(root, 'src/a.json');
const diagnose = diagnoser({ 'a/error': 'error', 'a/warning': 'warning' });
const at = (code, name, line, column = 1) => diagnose(code, { file: name, line, column }, 'Wrong.', 'Mend it.');

describe('formatting', () => {
	test.each(['\n', '\r\n'])('shows the place, the code, a frame and the remedy (%j)', (newline) => {
		const text = ['one', 'two', 'three', '\tfour here', 'five', 'six'].join(newline);
		const diagnostic = diagnose('a/error', locateOffset(file, text, text.indexOf('here')), 'Wrong.', 'Mend it.');
		expect(formatDiagnostic(diagnostic, root).split('\n')).toEqual([
			'src/a.json:4:7 error [a/error] Wrong.',
			'  2 | two',
			'  3 | three',
			'> 4 |   four here',
			'    |        ^',
			'  5 | five',
			'Mend it.',
		]);
	});

	test.each([0, 99, 100, 101, 5000])('marks column %i of a long line', (offset) => {
		const text = `${'a'.repeat(offset)}X${'a'.repeat(5000)}`;
		const [source, marker] = locateOffset(file, text, offset).frame.split('\n');
		expect(source[marker.indexOf('^')]).toBe('X');
		expect(source.length).toBeLessThan(120);
	});

	test('keeps a path outside the root whole', () => {
		const outside = path.resolve('/elsewhere/a.json');
		expect(formatDiagnostic(diagnose('a/warning', wholeFile(outside), 'Odd.', 'Look.'), root)).toBe(
			`${outside}:1:1 warning [a/warning] Odd.\nLook.`,
		);
	});

	test('an error holds every diagnostic and no call stack', () => {
		const error = new DiagnosticError([at('a/error', file, 1), at('a/error', file, 2)], root);
		expect(error.stack).toBe(
			'DiagnosticError: src/a.json:1:1 error [a/error] Wrong.\nMend it.\n\nsrc/a.json:2:1 error [a/error] Wrong.\nMend it.',
		);
	});
});

describe('settling', () => {
	test('orders by file and position, without repeats', () => {
		const sorted = [
			at('a/error', '/a', 2, 1),
			at('a/error', '/a', 2, 5),
			at('a/error', '/a', 10),
			at('a/error', '/b', 1),
		];
		expect(settleDiagnostics([...sorted.toReversed(), ...sorted])).toEqual(sorted);
	});

	test.each([
		[{}, [true, false]],
		[{ 'a/error': 'warning', 'a/warning': 'error' }, [false, true]],
		[{ 'a/error': 'off' }, [false]],
	])('applies %j', (overrides, errors) => {
		const diagnostics = [at('a/error', '/a', 1), at('a/warning', '/a', 2)];
		expect(settleDiagnostics(diagnostics, overrides).map(isError)).toEqual(errors);
	});
});

describe('suggestions', () => {
	const names = ['color', 'align', 'viewScript', 'viewScriptModule', 'typography'];

	test.each([
		['colour', 'color'],
		['algin', 'align'],
		['VIEWSCRIPT', 'viewScript'],
		['viewScriptModules', 'viewScriptModule'],
		['tipografy', 'typography'],
		['acf', undefined],
		['color', undefined],
		['', undefined],
	])('%j suggests %s', (word, expected) => {
		expect(nearest(word, names)).toBe(expected);
	});

	test('falls back where nothing is near', () => {
		expect(didYouMean('colour', names, 'Remove it.')).toBe('Did you mean "color"?');
		expect(didYouMean('acf', names, 'Remove it.')).toBe('Remove it.');
	});
});
