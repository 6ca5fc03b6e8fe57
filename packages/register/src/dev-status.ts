import { statSync } from 'node:fs';
import path from 'node:path';
import {
	type DevSite,
	fromPlain,
	readIfThere,
	relativePath,
	type SetupProblem,
	type SiteStatus,
	tryParseJson,
	valueAt,
} from '@unplugin-wordpress/core';
import { inspectPhp } from './inspect-php.ts';
import { pathFromDir } from './print.ts';

/**
 * Works out why a site does not load from the server, from the project's PHP and from what sites report. `generated` are
 * the folders whose PHP is not the project's own.
 */
export function setupStatus(
	root: string,
	registerFile: string,
	generated: readonly string[],
	reportsFile: string,
): Pick<DevSite, 'inspect' | 'status' | 'allowsOrigin'> {
	const newReports = followReports(reportsFile);
	const [latest, origins] = [new Map<string, SiteReport>(), new Set<string>()];
	let kind = 'plugin or theme';
	let notRequired: SetupProblem | undefined;

	function readNew(): void {
		for (const report of newReports()) {
			latest.set(report.url, report);
			for (const origin of report.origins) origins.add(origin);
		}
	}

	function inspect({ header, hasBlocks }: Parameters<DevSite['inspect']>[0]): void {
		const { requiresRegisterFile, registrations } = inspectPhp(root, registerFile, generated);
		kind = header?.kind ?? kind;
		if (requiresRegisterFile) return void (notRequired = undefined);
		readNew();
		// The line has just been removed, so earlier reports prove nothing. A site that still loads the file reports again.
		if (!notRequired) latest.clear();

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
		readNew();
		const sites = [...latest.values()];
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

	function allowsOrigin(origin: string): boolean {
		if (!origins.has(origin)) readNew();
		return origins.has(origin);
	}

	return { inspect, status, allowsOrigin };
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

/** What a site says of itself when it loads register.php. hand-over.php and dev-report.php write it. */
interface SiteReport {
	url: string;
	environment: string;
	/** The version of WordPress. Only a site that loads from the server gives it. */
	wordpress: string | undefined;
	/** The site's own calls that register the project's blocks, each with its place. */
	registrations: string[];
	origins: string[];
}

/** Gives a function that returns the reports which sites have added to a file since it was last called. */
function followReports(file: string): () => SiteReport[] {
	let offset = 0;
	return () => {
		const size = statSync(file, { throwIfNoEntry: false })?.size ?? 0;
		// The folder was deleted, and written again.
		if (size < offset) offset = 0;
		const bytes = size === offset ? undefined : readIfThere(file)?.subarray(offset);
		// A site may be in the middle of the last line.
		const lines = bytes?.subarray(0, bytes.lastIndexOf('\n') + 1) ?? Buffer.alloc(0);
		offset += lines.length;
		return String(lines).split('\n').flatMap(readReport);
	};
}

function readReport(line: string): SiteReport | [] {
	const report = fromPlain(tryParseJson(line));
	const texts = (key: string): string[] =>
		[valueAt(report, [key])].flat().flatMap((value) =>
			// Control characters would be commands to the terminal.
			typeof value === 'string' && value !== '' ? [value.replace(/\p{Cc}/gu, '')] : [],
		);
	const [[url], [environment], [wordpress]] = [texts('url'), texts('environment'), texts('wordpress')];
	if (url === undefined || environment === undefined) return [];
	return { url, environment, wordpress, registrations: texts('registrations'), origins: texts('origins') };
}
