import path from 'node:path';
import {
	blankCssComments,
	type Build,
	type BuiltScript,
	type Entry,
	type ExternalUse,
	type Layout,
	readSource,
	type ScriptFormat,
	STYLESHEET_RE,
} from '@unplugin-wordpress/core';
import type { BundlerConfig } from './bundler-config.ts';
import { SourceGraph, type Target } from './source-graph.ts';

/** The files that a bundler would make. A script holds only its reads of globals, and a stylesheet only its sources' names. */
export class BundleOutline {
	readonly files: Map<string, string> = new Map();
	readonly #build: Build;
	readonly #bundler: BundlerConfig;
	readonly #layout: Layout | undefined;
	readonly #graph: SourceGraph;

	constructor(build: Build, bundler: BundlerConfig, layout: Layout | undefined) {
		this.#build = build;
		this.#bundler = bundler;
		this.#layout = layout;
		this.#graph = new SourceGraph(bundler);
	}

	addStylesheet(file: string, source: string): void {
		const isEmpty = blankCssComments(readSource(source), !source.endsWith('.css')).trim() === '';
		this.files.set(file, `${this.files.get(file) ?? ''}${isEmpty ? '' : `@import ${JSON.stringify(source)};`}`);
	}

	addScript({ name, source, list = [source] }: Entry, format: ScriptFormat): BuiltScript {
		const [eager, lazy] = [new Set(list.filter((item) => path.isAbsolute(item))), new Set<string>()];
		const externals = new Map<string, ExternalUse>();
		const reads: string[] = [];
		let [hasPackage, isPartial] = [eager.size < list.length, false];

		for (const sources of [eager, lazy]) {
			for (const importer of sources) {
				for (const { request, isDynamic, names } of this.#graph.importsOf(importer)) {
					const dynamic = isDynamic || sources === lazy;
					const external = this.#build.resolveExternal(request, format);
					if (external) {
						const earlier = externals.get(request) ?? { dynamic, importers: [] };
						const importers = [...earlier.importers, importer];
						externals.set(request, { request, external, importers, dynamic: dynamic && earlier.dynamic });
						if (external.kind === 'global') reads.push(...names.map((key) => `${external.expression}.${key};`));
						continue;
					}
					const target: Target = this.#build.virtualModule(request)
						? { kind: 'package' }
						: this.#graph.resolve(request, importer);
					if (target.kind === 'file' && !eager.has(target.file)) (dynamic ? lazy : eager).add(target.file);
					hasPackage ||= target.kind === 'package';
					isPartial ||= target.kind === 'unknown';
					if (target.kind === 'unknown') this.#explainUnresolved(request, importer);
				}
			}
		}

		const stylesheetFile = (file: string): string => this.#layout?.stylesheetFile(name, file) ?? `${name}.css`;
		const stylesheets = [...eager].filter((file) => STYLESHEET_RE.test(file));
		for (const file of stylesheets) this.addStylesheet(stylesheetFile(file), file);
		// An import that was not followed may bring stylesheets, so no stylesheet can be reported as missing.
		for (const file of hasPackage || isPartial ? ['style.css', 'other.css'] : [])
			this.addStylesheet(stylesheetFile(file), '');
		const file = `${name}.js`;
		this.files.set(file, reads.join('\n'));
		return {
			name,
			format,
			role: 'entry',
			file,
			sources: [...eager],
			needs: [],
			stylesheets: [...new Set(stylesheets.map(stylesheetFile))],
			chunks: lazy.size > 0 ? [{ file, sources: [...lazy] }] : [],
			externals: [...externals.values()],
			marked: false,
			isPartial,
		};
	}

	#explainUnresolved(request: string, importer: string): void {
		const diagnostic = this.#bundler.resolvesEverything && this.#build.explainUnresolved(request, importer);
		if (diagnostic) this.#build.diagnostics.push(diagnostic);
	}
}
