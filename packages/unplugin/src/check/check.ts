import { fork } from 'node:child_process';
import path from 'node:path';
import {
	type Diagnostic,
	isFolder,
	type OptionSchema,
	realPath,
	resolveVersion,
	UsageError,
	validateOptions,
} from '@unplugin-wordpress/core';
import { type Checks, resolveChecks } from '../checks.ts';
import type { WordPressVersion } from '../options.ts';
import { findConfigFiles, identifyConfigFile } from './bundler/config-files.ts';
import type { CheckAnswer, CheckRequest } from './request.ts';
import { checkWithoutConfig } from './without-config.ts';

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
