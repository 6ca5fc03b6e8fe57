import path from 'node:path';
import { type DevSite, relativePath, type SetupProblem, type SiteStatus } from '@unplugin-wordpress/core';
import { inspectPhp } from '../inspect-php.ts';
import { pathFromDir } from '../print.ts';
import type { SiteReport, SiteReports } from './reports.ts';

/**
 * Works out why a site does not load from the server, from the project's PHP and from what sites report. `generated` are
 * the folders whose PHP is not the project's own.
 */
export function setupStatus(
	root: string,
	registerFile: string,
	generated: readonly string[],
	reports: SiteReports,
): Pick<DevSite, 'inspect' | 'status'> {
	let kind = 'plugin or theme';
	let notRequired: SetupProblem | undefined;

	function inspect({ header, hasBlocks }: Parameters<DevSite['inspect']>[0]): void {
		const { requiresRegisterFile, registrations } = inspectPhp(root, registerFile, generated);
		kind = header?.kind ?? kind;
		if (requiresRegisterFile) return void (notRequired = undefined);
		// The line has just been removed, so earlier reports prove nothing.
		if (!notRequired) reports.forget();

		const mainFile = header?.kind === 'plugin' ? path.basename(header.file) : header && 'functions.php';
		const place = mainFile ?? "the plugin's main file or the theme's functions.php";
		const removal =
			hasBlocks && registrations.length > 0
				? `It registers every block, so remove your own call for them: ${listOf(registrations)}. Then add`
				: 'Add';
		notRequired = {
			message: `No PHP of this project requires ${relativePath(root, registerFile)}, so a site will not load from this server.`,
			hint: `${removal} this line to ${place}:`,
			snippet: `require ${pathFromDir(root, registerFile, '__DIR__')};`,
		};
	}

	function status(): SiteStatus {
		const sites = reports.latest();
		// A site that reports has loaded the file, in some way that reading the PHP did not show.
		const ofProject = notRequired && sites.length === 0 ? [notRequired] : [];
		return {
			connected: sites.flatMap(({ url, wordpress, environment }) =>
				wordpress === undefined ? [] : [{ url, description: `WordPress ${wordpress}, ${environment}` }],
			),
			problems: [...ofProject, ...sites.flatMap((site) => problemsOf(site, relativePath(root, registerFile)))],
			nextStep: {
				message: 'No site has connected yet.',
				hint: `Activate the ${kind}, and open the site at its own address. It has to use this folder or a link to it, not a copy, and to have this line in wp-config.php:`,
				snippet: ENVIRONMENT_LINE,
			},
		};
	}

	return { inspect, status };
}

function problemsOf({ url, environment, wordpress, registrations }: SiteReport, register: string): SetupProblem[] {
	if (wordpress === undefined) {
		const message = `${url} loads ${register}, but its environment type is "${environment}", so it does not load from this server.`;
		const hint = 'If it is a site for development, set this in its wp-config.php:';
		return [{ message, hint, snippet: ENVIRONMENT_LINE }];
	}
	if (registrations.length === 0) return [];
	const message = `${url} still registers the project's blocks itself, with ${listOf(registrations)}.`;
	const hint = `Remove that: ${register} registers every block. WordPress keeps only the first registration, which may be that of the last build.`;
	return [{ message, hint }];
}

const ENVIRONMENT_LINE = "define( 'WP_ENVIRONMENT_TYPE', 'local' );";
const MOST_LISTED = 3;

function listOf(items: readonly string[]): string {
	const rest = items.length - MOST_LISTED;
	return items.slice(0, MOST_LISTED).join(', ') + (rest > 0 ? ` and ${rest} more` : '');
}
