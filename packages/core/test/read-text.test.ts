import path from 'node:path';
import { createProject } from '@unplugin-wordpress/test-projects/project';
import { describe, expect, test } from 'vitest';
import { hashContents, isFile, isFolder, isInside, readText, resolvePath } from '../src/index.ts';

const TEXT = '{\r\n"title": "Café 日本語 😀"\r\n}';
const utf16le = (text) => Buffer.from(text, 'utf16le');
const utf16be = (text) => utf16le(text).swap16();

function read(bytes) {
	const diagnostics = [];
	const source = readText(path.join(createProject({ file: bytes }), 'file'), diagnostics);
	return { source, diagnostics };
}

test.each([
	['UTF-8', 'utf-8', Buffer.from(TEXT)],
	['UTF-8 with a BOM', 'utf-8-bom', Buffer.from(`\uFEFF${TEXT}`)],
	['UTF-16LE with a BOM', 'utf-16le', utf16le(`\uFEFF${TEXT}`)],
	['UTF-16BE with a BOM', 'utf-16be', utf16be(`\uFEFF${TEXT}`)],
	['UTF-16LE', 'utf-16le', utf16le(TEXT)],
	['UTF-16BE', 'utf-16be', utf16be(TEXT)],
])('reads %s', (_name, encoding, bytes) => {
	expect(read(bytes)).toMatchObject({ source: { text: TEXT, encoding }, diagnostics: [] });
});

test.each(['', '1', '\uFFFD'])('reads the short file %j', (text) => {
	expect(read(text).source.text).toBe(text);
});

describe('file/encoding', () => {
	const bytes = (...parts) => Buffer.concat(parts.map((part) => Buffer.from(part)));

	test.each([
		['Windows-1252', bytes('{\r\n"Caf', [0xe9], '"}'), 2, 5],
		['Shift JIS', bytes('"', [0x93, 0xfa, 0x96, 0x7b], '"'), 1, 2],
		['Windows-1251 after a BOM', bytes('\uFEFF"', [0xcf, 0xf0], '"'), 1, 2],
		['a bad byte after a true replacement character', bytes('"é\uFFFD"\n"', [0xe9], '"'), 2, 2],
	])('points at %s, and shows no garbled text', (_name, content, line, column) => {
		const { source, diagnostics } = read(content);
		expect(source).toBeUndefined();
		expect(diagnostics).toMatchObject([
			{ code: 'file/encoding', line, column, message: expect.stringContaining('legacy code page') },
		]);
		expect(JSON.stringify(diagnostics)).not.toContain('\uFFFD');
	});

	test.each([
		['UTF-32', bytes([0xff, 0xfe, 0, 0, 0x31, 0, 0, 0])],
		['UTF-32', bytes([0, 0, 0xfe, 0xff, 0, 0, 0, 0x31])],
		['damaged UTF-16', utf16le('\uFEFF{}').subarray(0, -1)],
		['damaged UTF-16', utf16le('\uFEFF"\ud83d"')],
	])('names %s', (cause, content) => {
		expect(read(content).diagnostics).toMatchObject([{ code: 'file/encoding', message: `The file is ${cause}.` }]);
	});
});

test('file/too-large starts above 10 MB', () => {
	const limit = 10 * 1024 * 1024;
	expect(read(Buffer.alloc(limit, ' ')).source.text).toHaveLength(limit);
	expect(read(Buffer.alloc(limit + 1, ' '))).toMatchObject({
		source: undefined,
		diagnostics: [{ code: 'file/too-large' }],
	});
});

test.each([
	['missing', 'ENOENT'],
	['folder', 'EISDIR'],
])('file/unreadable gives the cause for "%s"', (name, cause) => {
	const file = path.join(createProject({ 'folder/a': '' }), name);
	const diagnostics = [];
	expect(readText(file, diagnostics)).toBeUndefined();
	expect(diagnostics).toMatchObject([{ code: 'file/unreadable', file, message: expect.stringContaining(cause) }]);
});

describe('paths', () => {
	test.each([
		['.', true],
		['a\\b.js', true],
		['..a', true],
		['..', false],
		['..\\project-two', false],
		['a/../../b', false],
	])('whether %s is inside', (file, expected) => {
		const root = path.resolve('/project');
		expect(isInside(root, resolvePath(root, file))).toBe(expected);
	});

	test('an impossible name is neither a file nor a folder', () => {
		const root = createProject({ a: '' });
		const kind = (name) => [isFile(path.join(root, name)), isFolder(path.join(root, name))];
		expect([kind('a'), kind('.')]).toEqual([
			[true, false],
			[false, true],
		]);
		expect(['a/b', 'a\0', 'x'.repeat(5000)].flatMap(kind)).not.toContain(true);
	});
});

test('a hash depends on the bytes and on where they are divided', () => {
	expect(hashContents(['é', 'b'], 20)).toMatch(/^[\da-f]{20}$/);
	expect(hashContents(['é', 'b'], 20)).toBe(hashContents([Buffer.from('é'), 'b'], 20));
	expect(hashContents(['é', 'b'], 20)).not.toBe(hashContents(['', 'éb'], 20));
});
