import { readFileSync } from 'node:fs';
import { createRequire } from 'node:module';

type Callback<Result> = (error: Error | null, result?: Result) => void;

/** What SVGR's loader uses of webpack. */
interface SvgrContext {
	resourcePath: string;
	fs: { readFile(file: string, callback: Callback<Buffer>): void };
	getOptions(): object;
	async(): Callback<string>;
}

/** A module that exports an SVG file as `ReactComponent`, made by the loader that wp-scripts uses, if that is installed. */
export function runSvgr(loaderFile: string | undefined, resourcePath: string): Promise<string | undefined> | undefined {
	if (loaderFile === undefined) return undefined;
	const loader: (this: SvgrContext, source: string) => void = createRequire(loaderFile)(loaderFile);
	return new Promise((resolve, reject) => {
		const context: SvgrContext = {
			resourcePath,
			fs: { readFile: (file, callback) => callback(null, readFileSync(file)) },
			getOptions: () => ({}),
			async: () => (error, code) => (error ? reject(error) : resolve(code)),
		};
		// After a loader that has taken the default export, it reads the file itself and exports `ReactComponent`.
		loader.call(context, 'export default null');
	});
}
