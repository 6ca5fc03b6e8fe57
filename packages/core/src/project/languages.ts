import path from 'node:path';
import type { FeatureContext, Project } from '../build/feature.ts';
import { isInside, relativePath } from '../files/paths.ts';
import { valueAt } from '../json/value.ts';

/** The text domain that the project's scripts are registered and translated with. */
export function ownTextDomain({ registration, header, blocks }: FeatureContext): string | undefined {
	const ofBlocks = blocks.map(({ document }) => valueAt(document.value, ['textdomain']));
	return [registration?.textDomain, header?.field('Text Domain'), ...ofBlocks].find((name) => typeof name === 'string');
}

/** The text domains that a project may use, with its own first. There are none where nothing names its own. */
export function textDomains({ header, registration }: FeatureContext): string[] {
	const own = [registration?.textDomain, header?.field('Text Domain')].filter((domain) => domain !== undefined);
	// A child theme may use the translations of its parent.
	const parent = header?.kind === 'theme' ? header.field('Template') : undefined;
	return own.length === 0 ? [] : [...own, ...(parent === undefined ? [] : [parent]), 'default'];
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
