import path from 'node:path';
import { type FileContent, type OutputWriter, swapFile } from '@unplugin-wordpress/core';
import type { Driver } from './driver.ts';
import type { HostContext, HostPlugin, OutputBundle } from './host.ts';
import { linkBundle } from './link-bundle.ts';
import { report } from './report.ts';

/** Replaces the bundler's chunks with the linked files, and adds those of the features. */
export function outputPlugin(driver: Driver): HostPlugin {
	const writers: OutputWriter[] = [];
	return {
		name: 'unplugin-wordpress:output',
		generateBundle: {
			order: 'post',
			async handler(options, bundle, isWrite) {
				const { project } = driver.session;
				if (options.dir !== undefined) project.outDir = path.resolve(driver.cwd, options.dir);

				const linked = await linkBundle(bundle, options, driver, this);
				const { scripts, stylesheets, files: code, assets } = driver.rebuilds?.complete(linked) ?? linked;
				const files = new Map<string, FileContent>([...code, ...assets]);
				const writer = await driver.build.finish({
					name: undefined,
					scripts,
					stylesheets,
					read: (file) => files.get(file),
				});
				report(this, driver.build);
				const isPartial = driver.rebuilds?.isPartial;
				driver.rebuilds?.keep(linked, driver.build.entries);

				writer.record(files);
				if (isPartial && isWrite) for (const file of writer.skipUnchanged()) files.delete(file);
				const heldBack = isWrite || driver.traits.writesItself ? writer.holdBack() : undefined;
				for (const [file, content] of writer.files) {
					if (!heldBack?.has(file) && !file.startsWith('../')) files.set(file, content);
				}
				if (driver.traits.writesItself) {
					for (const [file, content] of files) swapFile(path.join(project.outDir, file), content);
					files.clear();
					writer.commit(this.meta.watchMode);
				} else if (isWrite) writers.push(writer);
				replaceBundle(bundle, files, this);
				driver.metadata = linked.metadata;
				for (const [file, item] of Object.entries(bundle)) {
					if (item.type === 'chunk') Object.assign(item, linked.metadata.get(file)?.());
				}
			},
		},
		writeBundle: {
			order: 'pre',
			handler() {
				for (const writer of writers.splice(0)) writer.commit(this.meta.watchMode);
			},
		},
	};
}

function replaceBundle(bundle: OutputBundle, files: ReadonlyMap<string, FileContent>, context: HostContext): void {
	const existing = new Map(Object.entries(bundle));
	for (const file of existing.keys()) if (!files.has(file)) delete bundle[file];
	for (const [fileName, source] of files) {
		const item = existing.get(fileName);
		if (!item) context.emitFile({ type: 'asset', fileName, source });
		else if (item.type === 'chunk') item.code = String(source);
		else if (item.source !== source) item.source = source;
	}
}
