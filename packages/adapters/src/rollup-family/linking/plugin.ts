import { contentText, type FileContent } from '@unplugin-wordpress/core';
import type { Driver } from '../driver.ts';
import type { FinalOutputOptions, PluginContext, FamilyPlugin, LinkedBundle, OutputBundle } from '../plugin-api.ts';
import { checkRenderHooks } from '../patches/render-hooks.ts';
import { linkBundle } from './link-bundle.ts';
import { outputKey } from './linking.ts';

/** Links before any other plugin looks at the bundle, so that each sees the scripts that ship. */
export function linkPlugin(driver: Driver): FamilyPlugin {
	return {
		name: 'unplugin-wordpress:link',
		renderStart(output, input) {
			checkRenderHooks([...input.plugins, ...output.plugins], driver.build);
			driver.linking.start(this, driver.entries());
		},
		generateBundle: {
			order: 'pre',
			async handler(options, bundle) {
				const linked = await driver.inOutput(options, () => linkBundle(bundle, options, driver, this));
				driver.linking.results.set(outputKey(options), linked);
				driver.metadata = linked.metadata;
				replaceChunks(bundle, linked, this);
			},
		},
	};
}

function replaceChunks(bundle: OutputBundle, { files, metadata }: LinkedBundle, context: PluginContext): void {
	const items = new Map(Object.entries(bundle));
	for (const [file, item] of items) {
		if (item.type !== 'chunk') continue;
		const [code, map] = [files.get(file), files.get(`${file}.map`)];
		const mapItem = items.get(`${file}.map`);
		if (map === undefined) delete bundle[`${file}.map`];
		else if (mapItem?.type === 'asset') mapItem.source = map;
		if (code === undefined) delete bundle[file];
		else Object.assign(item, { code }, metadata.get(file), item.map && map && { map: toBundlerMap(map) });
	}
	for (const [fileName, described] of metadata) {
		if (items.has(fileName)) continue;
		context.emitFile({ type: 'prebuilt-chunk', fileName, code: files.get(fileName) ?? '' });
		Object.assign(bundle[fileName] ?? {}, described);
	}
}

function toBundlerMap(json: string): object {
	const toUrl = (): string => `data:application/json;charset=utf-8;base64,${Buffer.from(json).toString('base64')}`;
	return Object.assign(Object.create({ toString: () => json, toUrl }), JSON.parse(json));
}

/** The linked files as other plugins have left them, with the bundler's other files. */
export function readBundle(bundle: OutputBundle, options: FinalOutputOptions, driver: Driver): LinkedBundle {
	const linked = driver.linking.results.get(outputKey(options));
	if (!linked) throw new Error('The bundle has not been linked.');
	driver.linking.results.delete(outputKey(options));

	const files = new Map(linked.files);
	const assets = new Map<string, FileContent>();
	/** The entries that a plugin has moved to another file, by name. */
	const moved = new Map<string, string>();
	const items = new Map(Object.values(bundle).map((item) => [item.fileName, item]));
	for (const [file, item] of items) {
		const content = item.type === 'chunk' ? item.code : item.source;
		if (linked.metadata.has(file.replace(/\.map$/, ''))) files.set(file, contentText(content));
		else if (!files.has(file)) assets.set(file, content);
		if (item.type === 'chunk' && item.isEntry && !linked.metadata.has(file)) moved.set(item.name, file);
	}
	const scripts = linked.scripts.flatMap((script) => {
		if (items.has(script.file)) return script;
		const file = moved.get(script.name);
		files.delete(script.file);
		return file === undefined ? [] : { ...script, file };
	});
	return { ...linked, scripts, files, assets };
}
