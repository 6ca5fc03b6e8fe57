import path from 'node:path';
import { escapeRegExp, isAtLeast, readSource, SASS_RE } from '@unplugin-wordpress/core';
import type { Advice } from '../advice.ts';
import { findPackage, installCommand, type InstalledPackage, isDeclared, packageOf, type Project } from '../project.ts';
import type { BuildDescription } from '../webpack/description.ts';
import { findPostcssConfig } from './unsupported.ts';

/** A package that the Vite build needs. */
export interface Need {
	name: string;
	/** What to give the package manager, unless package.json has a version that serves. */
	install: string | undefined;
	/** A copy that the comparison can use. */
	installed: InstalledPackage | undefined;
}

const OLDEST_VITE = '8.0';
/** The first with the compiler API that Vite calls. */
const OLDEST_SASS = '1.70';

export function listNeeds(project: Project, configs: readonly BuildDescription[]): Need[] {
	const { root, wpScripts } = project;
	const inputs = [...new Set(configs.flatMap((config) => config.inputs))];
	const tool = (name: string, oldest: string, folders: readonly string[]): Need => {
		const found = findPackage(name, folders);
		const installed = found && isAtLeast(found.version, oldest) ? found : undefined;
		const isOutdated = found && !installed;
		return { name, installed, install: isOutdated ? `${name}@latest` : isDeclared(project, name) ? undefined : name };
	};

	// `npx -p vite -p unplugin-wordpress` keeps the two side by side, away from the project, where Vitest may have
	// brought an older Vite.
	const vite = tool('vite', OLDEST_VITE, [root]);
	const needs = [
		{ ...vite, installed: vite.installed ?? tool('vite', OLDEST_VITE, [import.meta.dirname]).installed },
		{ ...tool('unplugin-wordpress', '0', [root]), installed: ownPackage() },
	];
	if (inputs.some((file) => SASS_RE.test(file))) {
		const [embedded, plain] = [
			tool('sass-embedded', OLDEST_SASS, [root, import.meta.dirname]),
			tool('sass', OLDEST_SASS, [root, wpScripts.folder]),
		];
		// The same choice as the build makes.
		const used = [embedded, plain].find((need) => need.installed && !isSass2(need)) ?? embedded;
		// A later Sass than the one that was compared may refuse a stylesheet, and wp-scripts has Sass 1.
		const version = used.installed && !isSass2(used) ? minorOf(used.installed.version) : '1';
		needs.push({ ...used, install: used.install && `sass-embedded@${version}` });
	}

	for (const name of borrowedPackages(project, configs, inputs)) {
		const installed = findPackage(name, [root, wpScripts.folder]);
		// The version that the project has had, since a newer one may build otherwise.
		if (installed && !isDeclared(project, name))
			needs.push({ name, installed, install: `${name}@${installed.version}` });
	}
	return needs;
}

function ownPackage(): InstalledPackage {
	return { folder: path.dirname(import.meta.dirname), version: '' };
}

/** The packages that the project's own files use. Those that it does not declare came with wp-scripts or another. */
function borrowedPackages(
	{ root, manifest }: Project,
	configs: readonly BuildDescription[],
	inputs: readonly string[],
): string[] {
	const read = (file: string): string => readSource(path.join(root, file));
	const own = inputs.filter(
		(file) => /\.(?:[cm]?[jt]sx?|[sp]?css|sass|less)$/.test(file) && !/^node_modules\/|^\.\./.test(file),
	);
	const text = own.map(read).join('\n');
	const isNamed = (name: string): boolean =>
		new RegExp(`['"(](?:~|[./]*node_modules/)?${escapeRegExp(name)}['")/]`).test(text);
	const inPackages = (files: readonly string[]): string[] =>
		files.filter((file) => file.startsWith('node_modules/')).map(packageOf);
	const bundled = configs
		.flatMap(({ requests }) => Object.values(requests))
		.concat(inputs.filter((file) => /\.(?:s?css|sass)$/.test(file)));
	const configured = configs.flatMap(({ copyPatterns, entries }) => [
		...copyPatterns.map(({ from }) => from),
		...entries.flatMap(({ sources }) => sources),
	]);

	const postcssConfig = findPostcssConfig(root);
	const postcssPlugins = postcssConfig
		? (read(postcssConfig).match(
				/(?<=['"\s{,])(?:@[\w-]+\/[\w-]+|postcss-[\w-]+|autoprefixer|cssnano|tailwindcss)(?=['"/:])/g,
			) ?? [])
		: [];
	const browsers = JSON.stringify(manifest.browserslist ?? '') + read('.browserslistrc');
	const hasSvgComponents = /\bReactComponent\b/.test(text) && inputs.some((file) => file.endsWith('.svg'));
	return [
		...new Set([
			...[...new Set(inPackages(bundled))].filter(isNamed),
			...inPackages(configured),
			...postcssPlugins,
			...Array.from(browsers.matchAll(/extends ([\w@/.-]+)/g), ([, name = '']) => packageOf(name)),
			...(browsers.length > 2 ? ['browserslist'] : []),
			...(hasSvgComponents ? ['@svgr/webpack'] : []),
		]),
	].sort();
}

function isSass2({ installed }: Need): boolean {
	return isAtLeast(installed?.version ?? '0', '2.0');
}

function minorOf(version: string): string {
	return version.split('.').slice(0, 2).join('.');
}

/** Names the likely cause of stylesheets that fail or differ, if Vite has another Sass than wp-scripts had. */
export function checkSassVersion(project: Project, needs: readonly Need[], hasFailed: boolean, advice: Advice): void {
	const { root, wpScripts } = project;
	const used = needs.find(({ name }) => name === 'sass' || name === 'sass-embedded');
	const old = findPackage('sass', [wpScripts.folder])?.version ?? '1';
	const isUsable = isAtLeast(old, OLDEST_SASS) && !isAtLeast(old, '2.0');
	const version = used?.installed?.version;
	if (!used || version === undefined || minorOf(version) === minorOf(old)) return;
	if (!isSass2(used) && !(hasFailed && isUsable)) return;
	advice.problem(
		`Vite found Sass ${version}, where wp-scripts used ${old}. Later versions drop functions and refuse more.`,
		`Run \`${installCommand(root)} sass-embedded@${isUsable ? minorOf(old) : '1'}\`.`,
	);
}
