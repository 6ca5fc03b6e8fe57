import { diagnoseBuild, type Feature, isNewerThanKnown, NEWEST_VERSION, wholeFile } from '@unplugin-wordpress/core';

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
