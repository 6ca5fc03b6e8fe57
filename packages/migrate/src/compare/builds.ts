import type { Output } from '../project-copy.ts';
import type { BuildDescription } from '../webpack/description.ts';

/** The two builds of a project. */
export interface Builds {
	root: string;
	scratch: string;
	/** The folders that can see Lightning CSS and cssnano. */
	toolFolders: readonly string[];
	before: Output;
	after: Output;
	/** What webpack said of the old one. */
	configs: readonly BuildDescription[];
}

export function textOf(output: Output, file: string): string {
	return output.get(file)?.toString() ?? '';
}

/** The files that CopyPlugin wrote, which no bundler has made. */
export function copiedFiles({ configs }: Builds): Set<string> {
	return new Set(configs.flatMap(({ copied }) => copied.map(({ file }) => file)));
}
