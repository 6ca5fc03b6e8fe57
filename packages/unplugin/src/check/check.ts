import { fork } from 'node:child_process';
import path from 'node:path';
import { markupFolders } from '@unplugin-wordpress/block-markup';
import {
	DEFAULT_SOURCE,
	type Diagnostic,
	findBlockFiles,
	isError,
	isFolder,
	type OptionSchema,
	readProjectHeader,
	readSource,
	realPath,
	relativePath,
	resolveVersion,
	settleDiagnostics,
	type SeverityOverrides,
	UsageError,
	validateOptions,
} from '@unplugin-wordpress/core';
import { DEFAULT_PARTIALS, findThemeSource } from '@unplugin-wordpress/theme-json';
import { type Checks, resolveChecks } from '../checks.ts';
import { resolveConfig } from '../config.ts';
import type { WordPressVersion } from '../options.ts';
import { type ConfigFile, findConfigFiles, identifyConfigFile } from './bundler/config-files.ts';
import { dryRun } from './bundler/dry-run.ts';

/** Relative paths start from the current folder. What is set here takes precedence over the bundler's config. */
export interface CheckOptions {
	/**
	 * The folder of the project.
	 * @default the current folder
	 */
	root?: string | undefined;
	/**
	 * The bundler's config file to take the options from, or `false` for the default options.
	 * @default each config file in `root` that has one of our plugins
	 */
	config?: string | false | undefined;
	/** The WordPress to validate against. */
	wordpress?: WordPressVersion | undefined;
	/** The folder to search for block.json files. */
	blocks?: string | undefined;
	/** The folder of the parent theme. */
	parent?: string | undefined;
	/** Raises, lowers or silences diagnostics by their code. */
	checks?: Checks | undefined;
}

const SCHEMA: OptionSchema<CheckOptions> = {
	root: ['string'],
	config: ['string', 'boolean'],
	wordpress: ['string'],
	blocks: ['string'],
	parent: ['string'],
	checks: ['object'],
};

/** The errors and warnings of a project, as its build would find them. It writes nothing, and rejects only for bad usage. */
export async function check(options: CheckOptions = {}): Promise<Diagnostic[]> {
	validateOptions('check()', options, SCHEMA);
	const { config, wordpress, blocks, parent } = options;
	if (wordpress !== undefined) resolveVersion(wordpress);
	const root = existingFolder(options.root ?? '.');
	const named = typeof config === 'string' ? [identifyConfigFile(path.resolve(config))] : undefined;
	const request: CheckRequest = {
		root,
		configFiles: named ?? (config === false ? [] : findConfigFiles(root)),
		wordpress,
		blocks: blocks === undefined ? undefined : existingFolder(blocks),
		parent: parent === undefined ? undefined : existingFolder(parent),
		checks: resolveChecks(Object.entries(options.checks ?? {})),
	};

	const answer = request.configFiles.length > 0 ? await askOwnProcess(request) : { diagnostics: undefined };
	if ('usageError' in answer) throw new UsageError(answer.usageError);
	if (named && !answer.diagnostics) throw new UsageError(`${config} does not use unplugin-wordpress.`);
	return answer.diagnostics ?? checkWithoutConfig(request);
}

export function existingFolder(given: string): string {
	if (!isFolder(given)) throw new UsageError(`"${given}" is not a folder.`);
	return realPath(path.resolve(given));
}

/**
 * A config expects to run in the project's folder, may print or leave timers behind, and stays in Node's module cache.
 * None of that may reach an editor that calls `check()` on each save, or the JSON on standard output.
 */
function askOwnProcess(request: CheckRequest): Promise<CheckAnswer> {
	const child = fork(path.join(import.meta.dirname, 'check-process.js'), {
		cwd: request.root,
		env: { NODE_ENV: 'production', ...process.env },
		execArgv: ['--no-warnings'],
		stdio: ['ignore', 'ignore', 'inherit', 'ipc'],
	});
	return new Promise((resolve, reject) => {
		child.on('message', (message: { answer?: CheckAnswer } | null) => message?.answer && resolve(message.answer));
		child.on('error', reject);
		child.on('close', (code) =>
			reject(new UsageError(`The process that runs the bundler's config ended with code ${code}.`)),
		);
		child.send(request);
	});
}

/** The options of `check()` or the flags of the command, validated. They take precedence over a config's. Paths are absolute. */
export interface CheckRequest {
	root: string;
	configFiles: readonly ConfigFile[];
	wordpress: WordPressVersion | undefined;
	blocks: string | undefined;
	parent: string | undefined;
	checks: SeverityOverrides;
}

/** What the process that loads the config files answers. There are no diagnostics where none has one of our plugins. */
export type CheckAnswer = { diagnostics: Diagnostic[] | undefined } | { usageError: string };

const VENDOR_RE = /(?:^|\/)vendor\//;
const OUTPUT_RE = /(?:^|\/)(?:build|dist)\//;

/** The checks of a build's options, which a project without a config has not chosen. */
const OF_OPTIONS_RE = /^(?:compat|entry|register)\/|^dependencies\/(?!undeclared-global|editor-on-front-end)/;
/** The checks that rely on which files our build makes and copies. Another tool's build, or none, may do otherwise. */
const OF_OUR_BUILD = ['block/missing-include', 'block/empty-stylesheet', 'dependencies/undeclared-global'];

/** Checks a project with the default options, wherever its blocks are. */
async function checkWithoutConfig(request: CheckRequest): Promise<Diagnostic[]> {
	const { root, wordpress, parent, checks } = request;
	const { source, files } = findProjectBlocks(root, request.blocks);
	const hasTheme = parent !== undefined || findThemeSource(root, DEFAULT_PARTIALS) !== undefined;
	if (!readProjectHeader(root) && files.length === 0 && !hasTheme && markupFolders(root).length === 0) {
		throw new UsageError(`${root} holds no block.json, theme.json or templates. Name the folder of a plugin or theme.`);
	}

	const isDefaultLayout = files.length === 0 || source === path.join(root, DEFAULT_SOURCE);
	const calls = [
		{
			wordpress: {
				wordpress,
				...(!isDefaultLayout && { blocks: { source }, entries: { index: false as const } }),
				...(parent !== undefined && { theme: { parent } }),
			},
		},
	];
	const { planned, bundled } = await dryRun(resolveConfig(calls), { calls, root }, { blockFiles: files });
	const hasOtherBuild = !isDefaultLayout || readSource(path.join(root, 'package.json')).includes('@wordpress/scripts');
	const certain = [...planned, ...bundled.filter((found) => !isError(found))].filter(
		({ code }) => !OF_OPTIONS_RE.test(code) && !(hasOtherBuild && OF_OUR_BUILD.includes(code)),
	);
	return settleDiagnostics(certain, checks, root);
}

/** The block.json files in the folder that was named, else those in `src`, else those anywhere in the project. */
export function findProjectBlocks(root: string, named: string | undefined): { source: string; files: string[] } {
	const preferred = named ?? path.join(root, DEFAULT_SOURCE);
	const files = findBlockFiles(preferred);
	if (named !== undefined || files.length > 0) return { source: preferred, files };
	// Built copies count only where there are no sources, or every block would be there twice.
	const own = findBlockFiles(root).filter((file) => !VENDOR_RE.test(relativePath(root, file)));
	const sources = own.filter((file) => !OUTPUT_RE.test(relativePath(root, file)));
	return { source: root, files: sources.length > 0 ? sources : own };
}
