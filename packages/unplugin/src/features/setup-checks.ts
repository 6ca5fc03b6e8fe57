import path from 'node:path';
import {
	configFileNames,
	diagnoseBuild,
	type Feature,
	isError,
	isFile,
	isNewerThanKnown,
	locateOffset,
	NEWEST_VERSION,
	readSource,
	wholeFile,
} from '@unplugin-wordpress/core';
import { diagnose } from '../codes.ts';

const WEBPACK_CONFIGS = [...configFileNames(['webpack']), 'webpack.config.babel.js'];

/** Warns of a build that passes and has not done what the project needs. It runs once all entries are known. */
export function setupChecksFeature({ copies, isMigrated }: { copies: boolean; isMigrated: boolean }): Feature {
	return {
		name: 'setup-checks',
		plan({ project, header, otherEntries, blocks, theme, diagnostics }) {
			// After an error, a file that could not be read may be what there is to build.
			if (otherEntries.length === 0 && blocks.length === 0 && !theme && !copies && !diagnostics.some(isError)) {
				const message = 'There is nothing to build: no entry, no block.json and no theme.json was found.';
				const hint =
					'Create src/index.js, or name your scripts in the option "entries" or the blocks\' folder in "blocks.source". For a wp-scripts project, `npx unplugin-wordpress migrate` does that.';
				diagnostics.push(diagnose('entry/none', wholeFile(header?.file ?? project.root), message, hint));
			}

			const configs = isMigrated ? [] : WEBPACK_CONFIGS.map((name) => path.join(project.root, name)).filter(isFile);
			for (const file of configs) {
				const text = readSource(file);
				const offset = text.indexOf('@wordpress/scripts');
				// A config that names this package is the one that is running.
				if (offset < 0 || text.includes('unplugin-wordpress')) continue;
				const message = 'This wp-scripts config is not read, so its entries and copied files are not built.';
				const hint = 'Run `npx unplugin-wordpress migrate` to carry it over. If that is done, delete the file.';
				diagnostics.push(diagnose('compat/unread-config', locateOffset(file, text, offset), message, hint));
			}
			return {};
		},
	};
}

const REQUIRES = 'Requires at least';

/** Warns once where the target is a WordPress that came after this package. `requested` holds each `wordpress` option. */
export function newerWordPressFeature(requested: readonly string[]): Feature {
	return {
		name: 'newer-wordpress',
		plan({ header, project, diagnostics }) {
			const option = requested.find(isNewerThanKnown);
			const version = requested.length > 0 ? option : header?.field(REQUIRES);
			if (version === undefined || !isNewerThanKnown(version)) return {};
			const location = !option && header ? header.locate(REQUIRES) : wholeFile(header?.file ?? project.root);
			const subject = option ? 'The `wordpress` option' : `"${REQUIRES}"`;
			const message = `${subject} asks for WordPress ${version}. The newest that this version of unplugin-wordpress knows is ${NEWEST_VERSION}, so it builds for that.`;
			const hint = 'Update unplugin-wordpress. Until then, packages that WordPress has added since are bundled.';
			diagnostics.push(diagnoseBuild('build/newer-wordpress', location, message, hint));
			return {};
		},
	};
}
