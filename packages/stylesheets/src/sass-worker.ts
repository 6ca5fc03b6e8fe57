import { once } from 'node:events';
import { createRequire } from 'node:module';
import { type MessagePort, parentPort, workerData } from 'node:worker_threads';
import type * as Sass from 'sass-embedded';
import { type Find, runJob, type SassJob } from './sass-job.ts';

// This is the program of the thread that `SassThread` starts. `workerData` is the path of Sass.

const sass: typeof Sass = createRequire(workerData)(workerData);
const compiler = await sass.initAsyncCompiler();

parentPort?.on('message', async (message: { job: SassJob; port: MessagePort } | 'close') => {
	if (message === 'close') return compiler.dispose().then(() => parentPort?.close());
	const { job, port } = message;
	const find: Find = async (...question) => {
		port.postMessage(question);
		return (await once(port, 'message'))[0];
	};
	port.postMessage(await runJob(compiler, job, find).catch(() => undefined));
});
