import path from 'node:path';
import {
	type Build,
	type Diagnostic,
	formatSize,
	isError,
	isInside,
	type OverviewAsset,
	type OverviewItem,
	projectName,
	relativePath,
	type SetupProblem,
	type SiteStatus,
} from '@unplugin-wordpress/core';
import { counted } from '../../../shared/summary.ts';
import type { Failure } from '../reporter.ts';
import { type Html, markup, section } from './html.ts';
import { type Inventory, sizeOnDisk } from './inventory.ts';
import { STYLES } from './styles.ts';
import { renderTheme } from './theme.ts';

export interface PageState {
	/** The last plan without errors, if there has been one. */
	build: Build;
	/** The output folder of `vite build`. */
	buildDir: string;
	/** Missing while the sources have had errors from the start. */
	inventory: Inventory | undefined;
	status: SiteStatus;
	diagnostics: readonly Diagnostic[];
	failure: Failure | undefined;
}

const KINDS = { classic: 'script', module: 'module', stylesheet: 'style' } as const;

export function renderPage(state: PageState, script: string): string {
	const { build, inventory, status, diagnostics, failure } = state;
	const name = projectName(build);
	const errors = diagnostics.filter(isError);
	const warnings = diagnostics.filter((item) => !isError(item));
	const errorCount = errors.length + (failure ? 1 : 0);
	const describe = (item: Diagnostic): Html => renderDiagnostic(item, build.project.root);

	return markup`<!doctype html>
		<html lang="en">
		<meta charset="utf-8">
		<meta name="viewport" content="width=device-width, initial-scale=1">
		<title>${name} · dev server</title>
		<link rel="icon" href="data:,">
		<style>${{ markup: STYLES }}</style>
		<p class="offline" role="alert">The server has stopped. Sites load the last build.</p>
		<main>
		<header>
			<div><p class="muted">unplugin-wordpress · dev server</p><h1>${name}</h1></div>
			<div class="badges">
				${renderConnection(status)}
				${errorCount > 0 && badge('error', counted(errorCount, 'error'))}
				${warnings.length > 0 && badge('warning', counted(warnings.length, 'warning'))}
				${errorCount + warnings.length === 0 && badge('good', 'No errors or warnings')}
			</div>
		</header>
		${section('Site', 'stack', renderSites(state))}
		${section('Diagnostics', 'stack', [
			...(failure ? [markup`<div class="card error"><pre>${failure.text}</pre></div>`] : []),
			...[...errors, ...warnings].map(describe),
		])}
		${renderItems('Blocks', inventory?.blocks ?? [], state)}
		${renderItems('Entries', inventory?.entries ?? [], state)}
		${inventory?.theme && renderTheme(inventory.theme, inventory.urlOf)}
		</main>
		<script>${{ markup: script }}</script>
		</html>`.markup;
}

function badge(tone: 'good' | 'warning' | 'error' | 'idle', text: string): Html {
	return markup`<span class="badge ${tone}">${text}</span>`;
}

function renderConnection({ connected, problems }: SiteStatus): Html {
	if (problems.length > 0) return badge('warning', 'Set-up is incomplete');
	return connected.length > 0 ? badge('good', 'Connected') : badge('idle', 'Waiting for a site');
}

function renderSites({ status: { connected, problems, nextStep }, inventory }: PageState): Html[] {
	const sites = connected.map(({ url, description }) => {
		const address = /^https?:\/\//.test(url) ? markup`<a href="${url}">${url}</a>` : url;
		return markup`<div class="card good"><p>${address} loads from this server. <span class="muted">${description}</span></p></div>`;
	});
	const all = [...sites, ...problems.map((problem) => renderProblem(problem, 'warning'))];
	if (all.length > 0) return all;
	const blocked = {
		message: 'No site can connect yet.',
		hint: 'Sites load the last build until the errors are fixed.',
	};
	return [renderProblem(inventory ? nextStep : blocked, 'idle')];
}

function renderProblem({ message, hint, snippet }: SetupProblem, tone: string): Html {
	return markup`<div class="card ${tone}"><p><b>${message}</b></p><p>${hint}</p>${snippet && markup`<pre>${snippet}</pre>`}</div>`;
}

function renderDiagnostic(
	{ severity, file, line, column, code, message, frame, hint }: Diagnostic,
	root: string,
): Html {
	const place = `${isInside(root, file) ? relativePath(root, file) || '.' : file}:${line}:${column}`;
	return markup`<div class="card ${severity}">
		<p class="muted"><code>${place}</code> · ${severity} <code>${code}</code></p>
		<p><b>${message}</b></p>${frame && markup`<pre>${frame}</pre>`}<p class="hint">${hint}</p>
	</div>`;
}

function renderItems(title: string, items: readonly OverviewItem[], { inventory, buildDir }: PageState): Html | false {
	function renderAsset(asset: OverviewAsset): Html {
		const { file, kind, handle, dependencies } = asset;
		const [size, built] = [inventory?.sizeOf(asset), sizeOnDisk(path.join(buildDir, file))];
		return markup`<tr>
			<td><span class="kind">${KINDS[kind]}</span><code>${handle}</code></td>
			<td class="muted"><code>${file}</code></td>
			<td>${dependencies.map((dependency) => markup`<code class="chip">${dependency}</code> `)}</td>
			${[size, built].map((bytes) => markup`<td class="size">${bytes === undefined ? '–' : formatSize(bytes)}</td>`)}
		</tr>`;
	}
	const groups = items.map(
		(item) => markup`<tbody>
			<tr><th colspan="5" scope="rowgroup">${item.name} <span class="muted">${item.title}</span></th></tr>
			${item.assets.map(renderAsset)}
		</tbody>`,
	);
	const table = markup`<table>
		<thead><tr><th>Handle</th><th>File</th><th>Dependencies</th><th class="size">Source</th><th class="size">Last build</th></tr></thead>
		${groups}
	</table>`;
	return section(title, 'table', items.length > 0 ? [table] : []);
}
