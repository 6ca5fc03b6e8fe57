import type { Code } from '@unplugin-wordpress/core';
import type { LoaderContext, LoaderDefinitionFunction } from 'webpack';

/** Gives the new source, or nothing to leave it as it is. Without a map of its own, the earlier loaders' map stays. */
export type LoaderTask = (
	source: string,
	context: LoaderContext<LoaderOptions>,
) => Code | undefined | Promise<Code | undefined>;

export interface LoaderOptions {
	/** Absent where options were copied to a worker thread. */
	task?: LoaderTask;
}

/** Runs a function of the adapter on a module's source. webpack takes a loader only as a file. */
const loader: LoaderDefinitionFunction<LoaderOptions> = function (source, map) {
	const task = this.getOptions().task?.(source, this);
	const done = this.async();
	Promise.resolve(task).then(
		(result) => done(null, result?.text ?? source, result?.map ? { ...result.map, file: this.resourcePath } : map),
		done,
	);
};

export default loader;
