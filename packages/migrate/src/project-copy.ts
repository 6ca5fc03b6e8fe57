import { spawn } from 'node:child_process';
import { once } from 'node:events';
import fs from 'node:fs';
import path from 'node:path';
import { stripVTControlCharacters } from 'node:util';
import { isFolder, isInside, realPath, relativePath, swapFile } from '@unplugin-wordpress/core';
import type { Project } from './project.ts';

/** The files that a build wrote, by their paths from the project's root. */
export type Output = Map<string, Buffer>;

export interface Run {
	ok: boolean;
	log: string;
	seconds: number;
}

const FAILURE_RE = /^(?:ERROR|error during build|failed to load|\[webpack-cli\]|\w*Error\b)/;
/** What tools write into node_modules. */
const CACHE_RE = /^\.(?:cache|vite)/;

/**
 * A copy of the project in a temporary folder. Configs and their plugins write and delete wherever they like, so
 * pointing their output elsewhere would not keep the project safe. Packages are linked, and so is whatever lies
 * beside the project in a workspace.
 */
export class ProjectCopy {
	readonly root: string;
	readonly #project: Project;
	readonly #scratch: string;
	/** When each copied file was last changed. */
	readonly #stamps = new Map<string, number>();

	/** Each file in `outdated`, the output of an earlier build, gets one more line, since a file that stays the same is not written again. */
	constructor(project: Project, scratch: string, outdated: Output = new Map()) {
		const top = workspaceRoot(project.root);
		this.#project = project;
		this.#scratch = scratch;
		this.root = path.join(fs.mkdtempSync(`${scratch}/`), path.basename(top), path.relative(top, project.root));
		this.#copy(project.root, this.root, outdated);
		for (let from = project.root; from !== top; from = path.dirname(from))
			linkContents(path.dirname(from), this.#locate(path.dirname(from)), (name) => name !== path.basename(from));
	}

	#copy(from: string, to: string, outdated: Output): void {
		fs.mkdirSync(to, { recursive: true });
		for (const entry of fs.readdirSync(from, { withFileTypes: true })) {
			const [source, target] = [path.join(from, entry.name), path.join(to, entry.name)];
			const name = relativePath(this.root, target);
			if (isInside(source, this.#scratch)) continue;
			if (entry.name === 'node_modules' || entry.name === '.git' || name === 'vendor') link(source, target);
			else if (entry.isDirectory()) this.#copy(source, target, outdated);
			else if (entry.isSymbolicLink()) {
				const real = realPath(source);
				link(isInside(this.#project.root, real) ? this.#locate(real) : real, target);
			} else if (entry.isFile()) {
				fs.copyFileSync(source, target, fs.constants.COPYFILE_FICLONE);
				if (outdated.has(name)) fs.appendFileSync(target, '\n');
				this.#stamp(name);
			}
		}
	}

	/** Dates a file an hour back, so that a coarse clock still shows a write that follows at once. */
	#stamp(name: string): void {
		const [file, past] = [path.join(this.root, name), new Date(Date.now() - 3_600_000)];
		fs.utimesSync(file, past, past);
		this.#stamps.set(name, fs.statSync(file).mtimeMs);
	}

	#locate(original: string): string {
		return path.join(this.root, path.relative(this.#project.root, original));
	}

	/** Gives the copy a package that the project lacks or has in another version, or takes one away. */
	provide(name: string, folder: string | undefined): void {
		const target = path.join(this.root, 'node_modules', name);
		fs.mkdirSync(path.dirname(target), { recursive: true });
		if (fs.lstatSync(target, { throwIfNoEntry: false })) fs.unlinkSync(target);
		if (folder !== undefined) link(folder, target);
	}

	/** Adds a file that does not count as output. */
	write(name: string, text: string): void {
		fs.writeFileSync(path.join(this.root, name), text);
		this.#stamp(name);
	}

	/** Runs a Node program, with the variables that a package manager gives to scripts. */
	async run(program: string, args: readonly string[], variables: Readonly<Record<string, string>>): Promise<Run> {
		const { version } = this.#project.manifest;
		const { NODE_ENV: _, ...inherited } = process.env;
		const env = { ...inherited, NO_COLOR: '1', PWD: this.root, npm_package_version: version, ...variables };
		const started = performance.now();
		const child = spawn(process.execPath, [program, ...args], { cwd: this.root, env });
		child.stdin.end();
		let text = '';
		for (const stream of [child.stdout, child.stderr]) stream.setEncoding('utf8').on('data', (more) => (text += more));
		const [code] = await once(child, 'close');
		const log = stripVTControlCharacters(text)
			.replaceAll(this.root + path.sep, '')
			.replaceAll(this.root, '.')
			// The packages are symlinks, so bundlers print long relative paths to them.
			.replace(/(?:\.\.\/)+\S*\/(?=node_modules\/)/g, '');
		return { ok: code === 0, log, seconds: (performance.now() - started) / 1000 };
	}

	/** Makes the output what it was. */
	restore(output: Output): void {
		for (const name of this.output().keys()) fs.rmSync(path.join(this.root, name));
		for (const [name, content] of output) swapFile(path.join(this.root, name), content);
	}

	/** The files that have been written since the copy was made. */
	output(folder: string = this.root, output: Output = new Map()): Output {
		for (const entry of fs.readdirSync(folder, { withFileTypes: true })) {
			const file = path.join(folder, entry.name);
			const name = relativePath(this.root, file);
			if (entry.isDirectory() && entry.name !== 'node_modules') this.output(file, output);
			else if (entry.isFile() && fs.statSync(file).mtimeMs !== this.#stamps.get(name))
				output.set(name, fs.readFileSync(file));
		}
		return output;
	}
}

/** The part of a bundler's output that says why it failed. */
export function errorsIn(log: string): string {
	const lines = log.split('\n').filter((line) => line.trim() !== '' && !/^\s+at /.test(line));
	const start = lines.findIndex((line) => FAILURE_RE.test(line));
	const shown = start < 0 ? lines.slice(-14) : lines.slice(start, start + 14);
	return shown.map((line) => `  ${line.slice(0, 240)}`).join('\n');
}

/** The highest folder whose packages or configs the project may use. */
function workspaceRoot(root: string): string {
	let top = root;
	for (let folder = path.dirname(root); folder !== path.dirname(folder); folder = path.dirname(folder)) {
		if (['package.json', 'node_modules', '.git'].some((name) => fs.existsSync(path.join(folder, name)))) top = folder;
	}
	return top;
}

function linkContents(from: string, to: string, takes: (name: string) => boolean): void {
	fs.mkdirSync(to, { recursive: true });
	for (const name of fs.readdirSync(from).filter(takes)) link(path.join(from, name), path.join(to, name));
}

/** Packages are linked one by one, so that what is added to node_modules stays in the copy. Windows lets few users link a file. */
function link(target: string, file: string): void {
	if (/(?:^|[\\/])node_modules(?:[\\/]@[^\\/]+)?$/.test(file) && isFolder(target))
		linkContents(target, file, (name) => !CACHE_RE.test(name));
	else if (process.platform !== 'win32' || isFolder(target)) fs.symlinkSync(target, file, 'junction');
	else if (fs.existsSync(target)) fs.copyFileSync(target, file);
}
