import type { Code } from '@unplugin-wordpress/core';
import type { LoaderContext } from 'webpack';

export type LoaderTask = (source: string, context: LoaderContext<LoaderOptions>) => Code | undefined;

export interface LoaderOptions {
	/** Absent where options were copied to a worker thread. */
	task?: LoaderTask;
}

/** Runs a function of the adapter on a module's source. webpack takes a loader only as a file. */
export default function loader(this: LoaderContext<LoaderOptions>, source: string): void {
	const result = this.getOptions().task?.(source, this);
	this.callback(null, result?.text ?? source, result?.map && { ...result.map, file: this.resourcePath });
}
