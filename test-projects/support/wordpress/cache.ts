import { existsSync, mkdirSync, mkdtempSync, renameSync, rmSync } from 'node:fs';
import path from 'node:path';

export const CACHE: string = path.resolve(import.meta.dirname, '../../../.cache');

/** A folder that is filled once. It appears whole or not at all, so a run that is cut short does no harm. */
export async function cachedFolder(
	name: string,
	fill: (folder: string, scratch: string) => Promise<void>,
): Promise<string> {
	const target = path.join(CACHE, 'wordpress', name);
	if (existsSync(target)) return target;
	mkdirSync(path.dirname(target), { recursive: true });
	const scratch = mkdtempSync(`${target}.partial-`);
	try {
		const folder = path.join(scratch, 'result');
		mkdirSync(folder);
		await fill(folder, scratch);
		// Another run may have finished first.
		if (!existsSync(target)) renameSync(folder, target);
		return target;
	} finally {
		rmSync(scratch, { recursive: true, force: true });
	}
}
