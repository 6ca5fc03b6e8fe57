import { once } from 'node:events';
import { MessageChannel, Worker } from 'node:worker_threads';
import type { Find, SassJob, SassResult } from './sass-job.ts';

/** Sass in a worker. Its JavaScript takes a third of a second to load, in which the build can go on with its scripts. */
export class SassThread {
	readonly #worker: Worker;
	readonly #ended: Promise<[]>;

	constructor(sassFile: string) {
		this.#worker = new Worker(new URL('sass-worker.js', import.meta.url), { workerData: sassFile });
		this.#worker.unref();
		this.#ended = new Promise((resolve) => this.#worker.on('error', () => {}).on('exit', () => resolve([])));
	}

	/** Gives nothing for any failure. An error of Sass cannot leave the worker whole, so the caller compiles again. */
	async run(job: SassJob, find: Find): Promise<SassResult | undefined> {
		const { port1: own, port2: port } = new MessageChannel();
		this.#worker.postMessage({ job, port }, [port]);
		try {
			for (;;) {
				const [message] = await Promise.race([once(own, 'message'), this.#ended]);
				if (!Array.isArray(message)) return message;
				own.postMessage(await find(message[0], message[1], message[2]));
			}
		} finally {
			own.close();
		}
	}

	close(): void {
		this.#worker.postMessage('close');
	}
}
