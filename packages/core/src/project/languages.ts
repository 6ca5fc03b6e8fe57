import path from 'node:path';
import type { FeatureContext, Project } from '../build/feature.ts';
import { isInside, relativePath } from '../files/paths.ts';
import { valueAt } from '../json/value.ts';

/** The text domain that the project's scripts are registered and translated with. */
export function ownTextDomain({ registration, header, blocks }: FeatureContext): string | undefined {
	const ofBlocks = blocks.map(({ document }) => valueAt(document.value, ['textdomain']));
	return [registration?.textDomain, header?.field('Text Domain'), ...ofBlocks].find((name) => typeof name === 'string');
}

/** The folder of the project's own translation files. */
export function languagesFolder({ project, header }: FeatureContext): string {
	return path.resolve(project.root, `./${header?.field('Domain Path') ?? 'languages'}`);
}

/** What precedes a built script's name in the path whose hash names its translations, such as `build/`. */
export function scriptPathPrefix({ root, namedOutDir, devServer }: Project): string {
	const folder = devServer?.buildDir ?? namedOutDir;
	return `${isInside(root, folder) ? relativePath(root, folder) : path.basename(folder)}/`.replace(/^\//, '');
}
