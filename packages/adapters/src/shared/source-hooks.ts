import path from 'node:path';
import {
	applyTextEdits,
	type Build,
	editWithMap,
	memoisedByText,
	SCRIPT_RE,
	type Session,
	type SourceMap,
	type TextEdit,
	toPosix,
	VIRTUAL_RE,
	withoutQuery,
} from '@unplugin-wordpress/core';
import { createUnplugin, type UnpluginFactory, type UnpluginInstance, type UnpluginOptions } from 'unplugin';

export const VIRTUAL_ID_RE: RegExp = /[\\/]@virtual:/;

/** What the hooks need of an adapter. */
export interface SourceHost {
	session: Session;
	/** The build in progress. */
	readonly build: Build;
	/** Whether the features' `ScriptEditor` edits the sources. */
	editsSource?: boolean;
	sourceMaps?: boolean;
}

/** The id of a virtual module is a path in the project with no `\0`, so that a stylesheet is compiled like any other. */
export function virtualId(root: string, request: string): string {
	return toPosix(path.join(root, `@${request}`));
}

/** The import specifier behind the id of a virtual module. */
export function virtualRequest(id: string): string | undefined {
	const start = id.search(VIRTUAL_ID_RE);
	return start < 0 ? undefined : toPosix(withoutQuery(id.slice(start + 2)));
}

export function edited(
	code: string,
	edits: readonly TextEdit[],
	id: string,
	withMap: boolean,
): { code: string; map: SourceMap | null } | null {
	if (edits.length === 0) return null;
	if (!withMap) return { code: applyTextEdits(code, edits), map: null };
	const { text, map } = editWithMap(code, edits, id);
	return { code: text, map };
}

/** Each hook has to see a module before any other plugin does, wherever ours stands in the config. */
const FIRST = { order: 'pre' };

const factory: UnpluginFactory<SourceHost, true> = (host) => {
	const { project, settings } = host.session;
	const { jsonFilter, scriptEditor } = settings;
	const { editsSource } = host;

	const modules: UnpluginOptions = {
		name: 'unplugin-wordpress:modules',
		enforce: 'pre',
		load: {
			...FIRST,
			filter: { id: jsonFilter ? [VIRTUAL_ID_RE, jsonFilter] : VIRTUAL_ID_RE },
			handler(id) {
				const request = virtualRequest(id);
				return request === undefined ? host.build.jsonFile(id) : host.build.virtualModule(request)?.();
			},
		},
		resolveId: {
			...FIRST,
			filter: { id: new RegExp(`${VIRTUAL_RE.source}|${VIRTUAL_ID_RE.source}`) },
			handler(given) {
				// An entry names its virtual module by the id.
				const request = virtualRequest(given) ?? given;
				return !given.includes('?') && host.build.virtualModule(request) ? virtualId(project.root, request) : null;
			},
		},
	};
	if (!scriptEditor || !editsSource) return [modules];

	// Rolldown's watcher transforms every module anew, large packages included.
	const edit = memoisedByText((id, code) =>
		edited(code, scriptEditor.editSource(code, id), id, host.sourceMaps ?? true),
	);
	const editor: UnpluginOptions = {
		name: 'unplugin-wordpress:edit',
		enforce: 'pre',
		transform: {
			...FIRST,
			filter: { id: SCRIPT_RE, code: scriptEditor.filter },
			handler: (code, id) => edit(id, code),
		},
	};
	return [modules, editor];
};

/** Virtual modules, imports of block.json, and the edits to sources, for Vite, Rollup and Rolldown. */
export const sourceHooks: UnpluginInstance<SourceHost, true> = createUnplugin(factory);
