import path from 'node:path';
import type { FeatureContext } from '../build/feature.ts';
import type { BuildOutput, BuiltScript } from '../build/output.ts';
import { memoised, memoisedByText } from '../cache.ts';
import { ScriptSyntax } from '../code/script-syntax.ts';
import type { SourceLocation } from '../diagnostics/diagnostic.ts';
import { locateOffset } from '../diagnostics/location.ts';
import { contentText } from '../files/hash.ts';
import { SCRIPT_RE } from '../files/module-ids.ts';
import { readSource } from '../files/read-text.ts';
import { ProjectPhp } from './project-php.ts';

const PACKAGE_RE = /[\\/](?:node_modules|vendor)[\\/]|\.min\.js$/;

const syntaxOf = memoisedByText((file, text) => new ScriptSyntax(file, text));
const byBundle = new WeakMap<object, ProjectSources>();

/**
 * The sources of one build, for the checks of all features. Each file is read once. Checks run in every build, so they
 * search the text first, and ask for the syntax only of a file that may be at fault.
 */
export class ProjectSources {
	readonly php: ProjectPhp;
	readonly text: (file: string) => string = memoised(readSource);
	readonly syntax: (file: string) => ScriptSyntax = (file) => syntaxOf(file, this.text(file));
	readonly #root: string;
	/** Only a build has the real code of its scripts, and `check` does not. */
	readonly #bundle: BuildOutput | undefined;

	static of({ project }: FeatureContext, output: BuildOutput): ProjectSources {
		const sources = byBundle.get(output.scripts) ?? new ProjectSources(project, output);
		byBundle.set(output.scripts, sources);
		return sources;
	}

	private constructor({ root, outDir, devServer, check }: FeatureContext['project'], output: BuildOutput) {
		this.#bundle = devServer || check ? undefined : output;
		this.#root = root + path.sep;
		this.php = new ProjectPhp([root], devServer?.buildDir ?? outDir);
	}

	/** The project's own script files in a built script and its chunks. */
	readonly scriptsIn: (script: BuiltScript) => readonly string[] = memoised((script) =>
		[script, ...script.chunks]
			.flatMap(({ sources }) => sources)
			.filter(
				(file) =>
					SCRIPT_RE.test(file) && file.startsWith(this.#root) && !PACKAGE_RE.test(file.slice(this.#root.length - 1)),
			),
	);

	/** As `scriptsIn`, but none if `test` finds nothing in the built code. That is in memory, so most sources are never read. */
	scriptsIfBuilt(script: BuiltScript, test: (code: string) => boolean): readonly string[] {
		const bundle = this.#bundle;
		const isFound = (file: string): boolean => test(contentText(bundle?.read(file) ?? ''));
		return !bundle || [script, ...script.chunks].some(({ file }) => isFound(file)) ? this.scriptsIn(script) : [];
	}

	locate(file: string, offset: number): SourceLocation {
		return locateOffset(file, this.text(file), offset);
	}
}
