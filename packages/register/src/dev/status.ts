import path from 'node:path';
import { type DevSite, relativePath, type SetupProblem, type SiteStatus } from '@unplugin-wordpress/core';
import { pathFromDir } from '../print.ts';
import { inspectPhp } from '../inspect-php.ts';
import type { SiteReport, SiteReports } from './reports.ts';

/** Works out why a site does not load from the server, from the project's PHP and from what sites report. */
export class SetupStatus {
	readonly #root: string;
	readonly #registerFile: string;
	readonly #generated: readonly string[];
	readonly #reports: SiteReports;
	#kind = 'plugin or theme';
	#notRequired: SetupProblem | undefined;

	/** `generated` are the folders whose PHP is not the project's own. */
	constructor(root: string, registerFile: string, generated: readonly string[], reports: SiteReports) {
		this.#root = root;
		this.#registerFile = registerFile;
		this.#generated = generated;
		this.#reports = reports;
	}

	inspect({ header, hasBlocks }: Parameters<DevSite['inspect']>[0]): void {
		const [root, registerFile] = [this.#root, this.#registerFile];
		const { requiresRegisterFile, registrations } = inspectPhp(root, registerFile, this.#generated);
		this.#kind = header?.kind ?? this.#kind;
		if (requiresRegisterFile) return void (this.#notRequired = undefined);
		// The line has just been removed, so earlier reports prove nothing.
		if (!this.#notRequired) this.#reports.forget();

		const mainFile = header?.kind === 'plugin' ? path.basename(header.file) : header && 'functions.php';
		const place = mainFile ?? "the plugin's main file or the theme's functions.php";
		const removal =
			hasBlocks && registrations.length > 0
				? `It registers every block, so remove your own call for them: ${listOf(registrations)}. Then add`
				: 'Add';
		this.#notRequired = {
			message: `No PHP of this project requires ${relativePath(root, registerFile)}, so a site will not load from this server.`,
			hint: `${removal} this line to ${place}:`,
			snippet: `require ${pathFromDir(root, registerFile, '__DIR__')};`,
		};
	}

	read(): SiteStatus {
		const sites = this.#reports.latest();
		// A site that reports has loaded the file, in some way that reading the PHP did not show.
		const notRequired = this.#notRequired && sites.length === 0 ? [this.#notRequired] : [];
		return {
			connected: sites.flatMap(({ url, wordpress, environment }) =>
				wordpress === undefined ? [] : [{ url, description: `WordPress ${wordpress}, ${environment}` }],
			),
			problems: [...notRequired, ...sites.flatMap((site) => this.#problemsOf(site))],
			nextStep: {
				message: 'No site has connected yet.',
				hint: `Activate the ${this.#kind}, and open the site at its own address. It has to use this folder or a link to it, not a copy, and to have this line in wp-config.php:`,
				snippet: ENVIRONMENT_LINE,
			},
		};
	}

	#problemsOf({ url, environment, wordpress, registrations }: SiteReport): SetupProblem[] {
		const register = relativePath(this.#root, this.#registerFile);
		if (wordpress === undefined) {
			const message = `${url} loads ${register}, but its environment type is "${environment}", so it does not load from this server.`;
			return [
				{ message, hint: 'If it is a site for development, set this in its wp-config.php:', snippet: ENVIRONMENT_LINE },
			];
		}
		if (registrations.length === 0) return [];
		return [
			{
				message: `${url} still registers the project's blocks itself, with ${listOf(registrations)}.`,
				hint: `Remove that: ${register} registers every block. WordPress keeps only the first registration, which may be that of the last build.`,
			},
		];
	}
}

const ENVIRONMENT_LINE = "define( 'WP_ENVIRONMENT_TYPE', 'local' );";
const MOST_LISTED = 3;

function listOf(items: readonly string[]): string {
	const rest = items.length - MOST_LISTED;
	return items.slice(0, MOST_LISTED).join(', ') + (rest > 0 ? ` and ${rest} more` : '');
}
