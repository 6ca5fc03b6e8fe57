import type { ProjectHeader } from '../project/header.ts';

/**
 * How a feature connects a site to the dev server. The features finish as in a build, but into a folder of their own,
 * and each script there only imports its source from the server.
 */
export interface DevSite {
	/** Takes the place of the output folder, whose files stay as they are. */
	outDir: string;
	/** The file of a self-contained module for the browser. It exports a `DevClient`. */
	client: string;
	/** Functions that the client makes safe to call twice. A module that calls no other may run again when it changes. */
	repeatableCalls: readonly string[];
	allowsOrigin(origin: string): boolean;
	/** Whether the site reads this file of the project's by itself, so that a page has to reload to show a change. */
	isReadBySite(file: string): boolean;
	/** Writes what the project's PHP requires. It needs no plan, so it works while the sources have errors. */
	prepare(): void;
	/** Reads the project's PHP for what `status` says. To be called at the start, and when that PHP has changed. */
	inspect(project: { header: ProjectHeader | undefined; hasBlocks: boolean }): void;
	status(): SiteStatus;
	/** Points the site at the server, once the first files are written. `rewrite` has them all written again. */
	open(rewrite: () => void): OpenSite;
	/** Points the site back at the built files. It must not wait, since the process may be ending. */
	close(): void;
}

export interface OpenSite {
	/** What the user should know, for the terminal. */
	message: string;
	/** Counts the changes to the folder, so that a page can say which of them it was made with. */
	setRevision(revision: number): void;
}

/** What is known of the sites that use the project. */
export interface SiteStatus {
	/** The sites that load from the server. */
	connected: { url: string; description: string }[];
	problems: SetupProblem[];
	/** What connects a site, for as long as none is connected and no problem is known. */
	nextStep: SetupProblem;
}

/** A problem in the project or the site that stops the site from using the dev server. */
export interface SetupProblem {
	message: string;
	hint: string;
	/** A line to copy. */
	snippet?: string;
}

/** What the adapter's code calls in the browser. */
export interface DevClient {
	/** Gives what modules see of a global that the page provides. */
	provide(request: string, value: unknown): unknown;
	/** React Refresh's `$RefreshReg$`, with a name that is unique in the project. */
	registerComponent(component: unknown, name: string): void;
	/** React Refresh's `$RefreshSig$`. */
	createSignature(): (component?: unknown) => unknown;
	/** Shows the new components of a module that ran again. False if its importers have to run again too. */
	refresh(exports: object): boolean;
}

/** Paths in the dev server's folder. */
export interface FolderChanges {
	written: string[];
	removed: string[];
}

/** The changes that open pages have yet to apply. */
export interface SiteChanges extends FolderChanges {
	/** The project's files that the site reads by itself, relative to the project's folder. */
	saved: string[];
}

/** The events that the adapter and the client exchange. */
export interface DevEvents {
	/** To the client: files have changed. */
	'unplugin-wordpress:written': SiteChanges;
	/** To the server: the page has loaded, and wants to hear of the changes after this revision. */
	'unplugin-wordpress:loaded': { revision: number | undefined };
}
