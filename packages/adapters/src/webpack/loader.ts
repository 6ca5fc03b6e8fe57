import type { Code } from '@unplugin-wordpress/core';
import type { LoaderContext } from 'webpack';

export type LoaderTask = (
	source: string,
	context: LoaderContext<LoaderOptions>,
) => Code | undefined | Promise<Code | undefined>;

export interface LoaderOptions {
	/** Absent where options were copied to a worker thread. */
	task?: LoaderTask;
}

/** Runs a function of the adapter on a module's source. webpack takes a loader only as a file. */
export default function loader(this: LoaderContext<LoaderOptions>, source: string): void {
	const task = this.getOptions().task?.(source, this);
	const done = this.async();
	Promise.resolve(task).then(
		(result) => done(null, result?.text ?? source, result?.map && { ...result.map, file: this.resourcePath }),
		done,
	);
}
