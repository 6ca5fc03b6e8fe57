import path from 'node:path';
import type { FolderChanges } from '../../../build/serving.ts';
import type { Build } from '../../../build/session.ts';
import { isError } from '../../../diagnostics/diagnostic.ts';
import { fingerprint } from '../../../build/ledger.ts';
import { swapFile } from '../../../files/swap-file.ts';
import type { Served } from './describe.ts';

/** Lets the parts finish, and keeps the dev server's folder equal to the result. */
export class ServedWriter {
	#written = new Map<string, string>();

	/** With an error among the build's findings, nothing changes. */
	async write(build: Build, { scripts, stylesheets, files }: Served): Promise<FolderChanges> {
		// The parts see no CSS, so that no version, and no file but the stylesheet, changes with it.
		const read = (file: string): string | undefined =>
			file.endsWith('.css') && files.has(file) ? '' : files.get(file);
		const writer = await build.finish({ name: undefined, scripts, stylesheets, read });
		if (build.findings().some(isError)) return { written: [], removed: [] };

		writer.record(files);
		// What lies outside the folder belongs to the last build.
		const all = [...files, ...writer.files].filter(([file]) => !file.startsWith('../'));
		const before = this.#written;
		const written = new Map(all.map(([file, content]) => [file, fingerprint(content)]));
		const changed = all.filter(([file]) => before.get(file) !== written.get(file));
		for (const [file, content] of changed) swapFile(path.join(build.project.outDir, file), content);
		writer.commit(true);
		this.#written = written;
		return { written: changed.map(([file]) => file), removed: [...before.keys()].filter((file) => !written.has(file)) };
	}
}
