import type { Compiler } from 'webpack';
import type { LoaderTask } from '../loader.ts';
import { isLoader, replaceLoaders, use } from '../rule-set.ts';

/** The variable in css-loader's output that lists a stylesheet and those that it imports. */
const LIST = '___CSS_LOADER_EXPORT___';

/**
 * An extraction plugin's loader takes css-loader's result directly, so no rule of ours can come between the two. This
 * patch puts a loader there, in the user's own rules, which adds a stylesheet's boundary to css-loader's list. If it
 * does not apply, `stylesheetLayout()` misses the boundary and warns.
 */
export function addExtractedBoundaries(
	compiler: Compiler,
	boundaryOf: (context: Parameters<LoaderTask>[1]) => string,
): void {
	const task: LoaderTask = (code, context) =>
		code.includes(LIST)
			? { text: `${code}\n${LIST}.push([module.id, ${JSON.stringify(boundaryOf(context))}, ""]);\n` }
			: undefined;
	replaceLoaders(compiler, (loader) =>
		isLoader(loader, 'mini-css-extract-plugin') || isLoader(loader, 'cssExtractLoader.js')
			? [loader, ...use('extracted-boundary', task)]
			: undefined,
	);
}
