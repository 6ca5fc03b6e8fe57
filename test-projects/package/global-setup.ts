import { mkdtempSync, rmSync } from 'node:fs';
import { tmpdir } from 'node:os';
import path from 'node:path';
import type { TestProject } from 'vitest/node';
import { pack } from '../support/installed.ts';

/** Packs once, before any test starts, because packing rebuilds the `dist/` that other tests are using. */
export function setup(project: TestProject): () => void {
	const scratch = mkdtempSync(path.join(tmpdir(), 'unplugin-wordpress-'));
	project.provide('tarball', pack(scratch));
	return () => rmSync(scratch, { recursive: true });
}
