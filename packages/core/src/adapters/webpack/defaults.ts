import type { Compiler } from 'webpack';
import type { ScriptFormat } from '../../build/part.ts';
import type { Session } from '../../build/session.ts';

/** Fills in what the config leaves open. Plugins run before the bundler applies its own defaults. */
export function applyDefaults({ options }: Compiler, session: Session, format: ScriptFormat): void {
	const { output, optimization, resolve } = options;
	output.path ??= session.project.outDir;
	optimization.emitOnErrors ??= false;
	if (!session.settings.layout) return;

	output.filename ??= '[name].js';
	// Translations are looked up by file name, so the hash goes in the query.
	const suffix = format === 'module' ? '.module' : '';
	output.chunkFilename ??= `chunks/[name]${suffix}.js?ver=[contenthash]`;
	output.cssChunkFilename ??= `chunks/[name]${suffix}.css?ver=[contenthash]`;
	optimization.chunkIds ??= 'named';
	optimization.realContentHash ??= true;
	// Lazy chunks announce themselves in an array on this object, which on `self` would be a global.
	if (format === 'classic' && !output.library) output.globalObject ??= '(self.document||self)';
	resolve.extensions ??= ['.jsx', '.ts', '.tsx', '...'];
	// The default there is `eval`, which hides translation calls.
	if (session.project.mode === 'development') options.devtool ??= 'source-map';
}
