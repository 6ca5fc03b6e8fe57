import {
	type BuildOutput,
	type BuiltScript,
	type Diagnostic,
	type FeatureContext,
	ProjectSources,
	type ScriptFormat,
	type SourceBlock,
} from '@unplugin-wordpress/core';

/** What the checks of a block's scripts, stylesheets and PHP share. */
export class BuiltBlocks {
	readonly context: FeatureContext;
	readonly output: BuildOutput;
	readonly sources: ProjectSources;
	readonly #scripts: ReadonlyMap<string, BuiltScript>;

	constructor(context: FeatureContext, output: BuildOutput) {
		this.context = context;
		this.output = output;
		this.sources = ProjectSources.of(context, output);
		this.#scripts = new Map(output.scripts.map((script) => [script.file, script]));
	}

	script(file: string): BuiltScript | undefined {
		return this.#scripts.get(file);
	}

	/** The scripts of one format that a block names. */
	scriptsOf({ files }: SourceBlock, format: ScriptFormat): BuiltScript[] {
		return files.flatMap((file) => (file.kind === format && 'output' in file ? (this.script(file.output) ?? []) : []));
	}

	/** The project's files in some scripts whose text holds a word. */
	filesWith(scripts: readonly BuiltScript[], word: string): string[] {
		const files = new Set(scripts.flatMap(this.sources.scriptsIn));
		return [...files].filter((file) => this.sources.text(file).includes(word));
	}

	report(diagnostic: Diagnostic): void {
		this.context.diagnostics.push(diagnostic);
	}
}
