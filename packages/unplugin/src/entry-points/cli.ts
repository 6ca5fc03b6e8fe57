import { run } from '../cli/run.ts';

// A reader such as `head` may close the pipe early.
process.stdout.on('error', (error) => {
	if (!('code' in error && error.code === 'EPIPE')) throw error;
});

void run(process.argv.slice(2)).then((exitCode) => (process.exitCode = exitCode));
