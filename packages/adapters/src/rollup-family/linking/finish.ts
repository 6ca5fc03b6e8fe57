import { type Code, editCode, joinCode, lazy } from '@unplugin-wordpress/core';
import type { Contents, LinkContext } from '@unplugin-wordpress/linker';
import type { Driver } from '../driver.ts';
import type { ChunkMetadata, FinalOutputOptions, PluginContext, OutputChunk } from '../plugin-api.ts';
import type { Addons } from './linking.ts';
import { runRenderHooks } from '../patches/render-hooks.ts';
import { createQueue, remembering } from './second-pass.ts';

type Steps = Pick<LinkContext, 'shake' | 'define' | 'rendersScripts' | 'render' | 'finalise'>;

/** What the bundler, and the user's options and plugins, do to code after the first pass. */
export function finishingSteps(
	outputs: readonly OutputChunk[],
	options: FinalOutputOptions,
	driver: Driver,
	context: PluginContext,
): Steps {
	const { pass: given, hooks, addons } = driver.linking.outputTo(options);
	const pass = context.meta.watchMode ? remembering(given, String(options.dir), driver.linking.recent) : given;
	const { scriptEditor } = driver.session.settings;
	const queue = createQueue();
	const chunks = lazy(() => Object.fromEntries(outputs.map((output) => [output.fileName, output])));
	const infoOf = (fileName: string, contents?: Contents): OutputChunk => {
		const [last] = [...(contents?.chunks.keys() ?? [])].slice(-1);
		const chunk = chunks()[fileName] ?? chunks()[last?.file ?? ''] ?? outputs[0];
		const links = { fileName, imports: [...(contents?.externals ?? [])], dynamicImports: [] };
		return Object.assign({}, chunk, contents && { ...links, ...describeContents(contents) });
	};

	async function surround(
		code: Code,
		before: (keyof Addons)[],
		after: (keyof Addons)[],
		info: () => OutputChunk,
	): Promise<Code> {
		const textOf = async (name: keyof Addons): Promise<string> => {
			const addon = addons[name];
			const text = typeof addon === 'function' ? await addon(info()) : addon;
			return text ? `${text}\n` : '';
		};
		const [head, tail] = await Promise.all(
			[before, after].map(async (names) => (await Promise.all(names.map(textOf))).join('')),
		);
		return head || tail ? joinCode([head ?? '', code, tail ? `\n${tail}` : '']) : code;
	}

	return {
		shake: (request) => queue(() => pass.shake(request, Boolean(options.sourcemap))),
		define: pass.define,
		rendersScripts: hooks.length + Object.keys(addons).length > 0,
		async render(code, file, contents) {
			const info = lazy(() => infoOf(file, contents));
			const surrounded = await surround(code, ['banner', 'intro'], ['outro', 'footer'], info);
			// The hooks have seen the code of an entry that needed no second pass.
			const isRendered = hooks.length === 0 || [...contents.chunks.keys()].some((chunk) => chunk.code === code);
			return isRendered
				? surrounded
				: runRenderHooks(hooks, context, surrounded, info(), options, { chunks: chunks() });
		},
		async finalise(code, file, format) {
			const minified = (await pass.minify?.(code, file, format)) ?? code;
			const edited = editCode(minified, scriptEditor?.editOutput(minified.text) ?? []);
			return surround(edited, ['postBanner'], ['postFooter'], () => infoOf(file));
		},
	};
}

export function modulesIn({ chunks }: Contents): string[] {
	return [...chunks.keys()].flatMap(({ output }) => output.moduleIds);
}

/** The modules in a file, as the bundler would list them. */
export function describeContents(contents: Contents): Pick<ChunkMetadata, 'moduleIds' | 'modules'> {
	const modules = [...contents.chunks].flatMap(([chunk, renderedLength]) => {
		const own = Object.entries(chunk.output.modules);
		// Only a module that has a chunk to itself can have lost code in the second pass.
		const isShaken = own.length === 1 && renderedLength !== chunk.code.text.length;
		return own.map(([id, module]) => [
			id,
			isShaken ? Object.create(module, { renderedLength: { value: renderedLength, enumerable: true } }) : module,
		]);
	});
	return { moduleIds: modulesIn(contents), modules: Object.fromEntries(modules) };
}
