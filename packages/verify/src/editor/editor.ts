import path from 'node:path';
import { Worker } from 'node:worker_threads';
import { printJson, readSource, UsageError } from '@unplugin-wordpress/core';
import type { Build, Script } from '../project/build.ts';
import { GET_JSDOM, type Tools } from '../project/tools.ts';
import type { EditorOptions, Loaded, Steps, Thrown } from './steps.ts';

export const SETUP_FILE = 'verify.setup.js';
export const HANGS = 'it never ends';

/** A script hangs if it uses this much CPU time without a pause. Time on the clock would accuse it on a busy machine. */
const HANG_MS = 8000;
/** The limit on the clock, for a script that blocks and uses no CPU. */
const BLOCKED_MS = 300_000;

/** The page after all scripts have loaded. */
export interface LoadedPage {
	/** By the file of each script. */
	scripts: Map<string, Loaded>;
	ready: Steps['ready'][1];
}

type Variant = Pick<EditorOptions, 'isLater' | 'standIns'>;
type Answer<Step extends keyof Steps> = { output: Steps[Step][1] } | { thrown: Thrown };

/** WordPress's editor with a project's scripts, in a worker thread. A step that hangs costs a restart, and no more. */
export class Editor {
	readonly #options: EditorOptions;
	readonly #scripts: readonly Script[];
	/** The scripts that ended a worker, which the next one leaves out. */
	readonly #fatal: Map<string, Thrown>;
	#worker: Worker | undefined;
	#page: Promise<LoadedPage> | undefined;

	/** An editor that follows an `earlier` one skips the scripts that hung there. */
	constructor(tools: Tools, { root, blocks, scripts }: Build, earlier?: Editor, variant?: Variant) {
		const definitions = Array.from(blocks.values(), ({ built }) => printJson(built.exactValue()));
		this.#options = { tools, root, definitions, ...variant };
		this.#scripts = scripts;
		this.#fatal = new Map(earlier && earlier.#fatal);
	}

	load(): Promise<LoadedPage> {
		return (this.#page ??= this.#start());
	}

	async ask<Step extends keyof Steps>(step: Step, input: Steps[Step][0]): Promise<Answer<Step>> {
		await this.load();
		const answer = await this.#send(step, input);
		if (!this.#worker) this.#page = undefined;
		return answer;
	}

	async close(): Promise<void> {
		await this.#page?.catch(() => {});
		await this.#worker?.terminate();
	}

	async #start(): Promise<LoadedPage> {
		// jsdom's CSS parser prints warnings, which must not get into the command's output.
		this.#worker = new Worker(path.join(import.meta.dirname, 'verify-worker.js'), {
			workerData: this.#options,
			stdout: true,
			stderr: true,
		});
		await this.#setUp();
		const scripts = new Map<string, Loaded>();
		for (const script of this.#scripts) {
			const thrown = this.#fatal.get(script.file);
			const answer = thrown ? { thrown } : await this.#send('load', script);
			scripts.set(script.file, 'output' in answer ? answer.output : { ...answer, registrations: new Map() });
			if (this.#worker || 'output' in answer) continue;
			this.#fatal.set(script.file, answer.thrown);
			return this.#start();
		}
		const answer = await this.#send('ready', !this.#fatal.has('ready'));
		if ('output' in answer) return { scripts, ready: answer.output };
		if (this.#fatal.has('ready')) throw new UsageError(`The editor does not start: ${answer.thrown.text}`);
		this.#fatal.set('ready', answer.thrown);
		await this.#worker?.terminate();
		return this.#start();
	}

	async #setUp(): Promise<void> {
		const { root, tools } = this.#options;
		const file = path.join(root, SETUP_FILE);
		const answer = await this.#send('load', { file, code: readSource(file), handles: [] });
		if ('thrown' in answer) {
			const problem = `The editor of ${tools.core} does not start in ${tools.jsdom}: ${answer.thrown.text}`;
			throw new UsageError(`${problem}\nThis version of jsdom is known to work:\n${GET_JSDOM}`);
		}
		const { thrown } = answer.output;
		if (thrown) throw new UsageError(`${SETUP_FILE}, which has to be a plain script, throws ${thrown.text}`);
	}

	#send<Step extends keyof Steps>(step: Step, input: Steps[Step][0]): Promise<Answer<Step>> {
		const worker = this.#worker;
		return new Promise((resolve) => {
			let [cpu, time] = [process.cpuUsage(), Date.now()];
			const finish = (answer: Answer<Step>): void => {
				clearInterval(watchdog);
				worker?.off('message', onMessage).off('error', end);
				resolve(answer);
			};
			const end = (reason: unknown): void => {
				void worker?.on('error', () => {}).terminate();
				this.#worker = undefined;
				finish({ thrown: { text: String(reason) } });
			};
			const onMessage = (answer: Answer<Step> | 'progress'): void => {
				if (answer === 'progress') [cpu, time] = [process.cpuUsage(), Date.now()];
				else finish(answer);
			};
			const watchdog = setInterval(() => {
				if (process.cpuUsage(cpu).user / 1000 > HANG_MS || Date.now() - time > BLOCKED_MS) end(HANGS);
			}, 250);
			worker?.on('message', onMessage).on('error', end).postMessage({ step, input });
		});
	}
}
