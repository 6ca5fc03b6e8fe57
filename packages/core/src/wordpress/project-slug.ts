import path from 'node:path';
import { readJson } from '../json/read.ts';
import { valueAt } from '../json/value.ts';
import type { ProjectHeader } from './project-header.ts';

/** A name for the project in script handles. It does not depend on the checkout's folder unless nothing else names it. */
export function projectSlug(root: string, header: ProjectHeader | undefined): string {
	const packageName = (): unknown => valueAt(readJson(path.join(root, 'package.json'), [])?.value, ['name']);
	const name =
		header?.field('Text Domain') ?? packageName() ?? header?.field('Plugin Name') ?? header?.field('Theme Name');
	return String(name ?? path.basename(root))
		.toLowerCase()
		.replace(/[^\p{L}\p{N}_]+/gu, '-')
		.replace(/^-|-$/g, '');
}
