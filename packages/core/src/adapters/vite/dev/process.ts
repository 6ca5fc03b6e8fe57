import type { ViteDevServer } from 'vite';

const SIGNALS = ['SIGINT', 'SIGHUP'] as const;
const ANY_ADDRESS_RE = /^(?:0\.0\.0\.0|::)$/;

/** Runs `cleanUp` when the process ends, as on Ctrl+C, where Vite does not close its server. Gives a way to cancel. */
export function onProcessEnd(cleanUp: () => void): () => void {
	const onSignal = (signal: NodeJS.Signals): void => {
		cleanUp();
		// Listening keeps a signal from ending the process.
		if (process.listenerCount(signal) === 0) process.kill(process.pid, signal);
	};
	process.once('exit', cleanUp);
	for (const signal of SIGNALS) process.prependOnceListener(signal, onSignal);
	return () => {
		process.off('exit', cleanUp);
		for (const signal of SIGNALS) process.off(signal, onSignal);
	};
}

/** The origin at which a browser on this machine finds a server that is listening. */
export function originOf({ httpServer, config: { server } }: ViteDevServer): string {
	const address = httpServer?.address();
	const port = typeof address === 'object' ? address?.port : server.port;
	const host = typeof server.host === 'string' && !ANY_ADDRESS_RE.test(server.host) ? server.host : 'localhost';
	return `${server.https ? 'https' : 'http'}://${host.includes(':') ? `[${host}]` : host}:${port}`;
}
