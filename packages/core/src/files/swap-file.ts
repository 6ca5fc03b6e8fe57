import { existsSync, mkdirSync, readFileSync, renameSync, writeFileSync } from 'node:fs';
import path from 'node:path';
import type { FileContent } from './hash.ts';

/** Writes a file so that a reader sees the old content or the new, never a part. An equal file is left untouched. */
export function swapFile(file: string, content: FileContent): void {
	if (existsSync(file) && readFileSync(file).equals(Buffer.from(content))) return;
	const temporary = path.join(path.dirname(file), `.${path.basename(file)}.${process.pid}.tmp`);
	mkdirSync(path.dirname(file), { recursive: true });
	writeFileSync(temporary, content);
	renameSync(temporary, file);
}
