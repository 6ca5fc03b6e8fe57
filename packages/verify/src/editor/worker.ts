import { Socket } from 'node:net';
import { parentPort, workerData } from 'node:worker_threads';
import { Loader } from './load.ts';
import { Mounter } from './mount.ts';
import { openMarkup } from './open.ts';
import { Page } from './page.ts';
import { saveSamples } from './save.ts';
import { addStandIns } from './stand-ins.ts';
import type { EditorOptions, Question, Steps } from './steps.ts';

type Handlers = { [Step in keyof Steps]: (input: Steps[Step][0]) => Steps[Step][1] | Promise<Steps[Step][1]> };

/** Starts the editor in this worker thread, and answers the questions of `Editor`. */
export function serve(): void {
	// jsdom gives each iframe an XMLHttpRequest and a WebSocket that work. This thread has a `net` module of its own.
	Socket.prototype.connect = function (this: Socket): Socket {
		return this.destroy(new Error('"verify" opens no connection.'));
	};
	const options: EditorOptions = workerData;
	const page = new Page(options, () => parentPort?.postMessage('progress'));
	for (const event of ['unhandledRejection', 'uncaughtException'])
		process.on(event, (error) => page.errors.push(error));
	let handlers: Handlers | undefined;

	parentPort?.on('message', async <Step extends keyof Steps>({ step, input }: Question<Step>) => {
		try {
			handlers ??= start(page, options);
			parentPort?.postMessage({ output: await handlers[step](input) });
		} catch (error) {
			parentPort?.postMessage({ thrown: { text: String(error) } });
		}
	});
}

function start(page: Page, options: EditorOptions): Handlers {
	const loader = new Loader(page, options);
	const mounter = new Mounter(page);
	if (options.standIns) addStandIns(page, options.standIns);
	return {
		load: (script) => loader.load(script),
		ready: (firesEvents) => loader.ready(firesEvents),
		mount: (name) => mounter.mount(name),
		save: (name) => saveSamples(page, name, loader.ownAttributes.get(name) ?? {}),
		open: ({ markup, comparesValues }) => openMarkup(page, markup, comparesValues),
	};
}
