import path from 'node:path';
import {
	escapeRegExp,
	findPackage,
	type InstalledPackage,
	isAtLeast,
	OWN_FOLDER,
	OWN_NAME,
	ownSource,
	readSource,
	SASS_RE,
} from '@unplugin-wordpress/core';
import { isDeclared, packageOf, type Project, readManifest } from '../project.ts';
import type { Migration } from '../old-build.ts';
import type { BuildDescription } from '../webpack/description.ts';
import { findPostcssConfig } from './unsupported.ts';

/** A package that the project needs after the move. */
export interface Need {
	name: string;
	/** What to give the package manager, unless package.json has a version that serves. */
	install: string | undefined;
	/** The folder of a copy that the comparison can use. */
	folder: string | undefined;
}

/** The first with the compiler API that Vite calls, and the oldest that Vite accepts as a peer. */
export const OLDEST_SASS = '1.70';

/** sass-embedded is faster than sass, but has no release of some of its minor versions. */
const EMBEDDED_SASS = { skipped: ['1.84', '1.94', '1.101'], newest: '1.109' };

const POSTCSS_PLUGIN_RE = /(?<=['"\s{,])(?:@[\w-]+\/[\w-]+|postcss-[\w-]+|autoprefixer|cssnano|tailwindcss)(?=['"/:])/g;

/** What the Vite build needs. Tools are also looked for beside this package, where `npx --package` puts them. */
export function listNeeds({ project, old: { configs }, advice }: Migration): Need[] {
	const inputs = [...new Set(configs.flatMap((config) => config.inputs))];
	const [own, beside] = [project.root, OWN_FOLDER]
		.map((folder) => findPackage('vite', [folder]))
		.map((vite) => (vite && isAtLeast(vite.version, '8.0') ? vite : undefined));
	// npm would replace it with the newest, to suit Vite, even if only a script of the project runs it.
	const hasOldSass =
		isDeclared(project, 'sass') && !isAtLeast(findPackage('sass', [project.root])?.version ?? '2', OLDEST_SASS);
	const [sassFolder] = configs.flatMap((config) => config.sassFolder ?? []);
	const oldSass = (sassFolder && readManifest(sassFolder).version) ?? OLDEST_SASS;
	const sass = isAtLeast(oldSass, OLDEST_SASS) ? oldSass.split('.', 2).join('.') : OLDEST_SASS;
	if (!isAtLeast(oldSass, OLDEST_SASS))
		advice.note(`Vite cannot run the project's Sass ${oldSass}, so it gets the nearest version that it can, ${sass}.`);
	const hasVite = own && isDeclared(project, 'vite');
	return [
		{ name: 'vite', folder: (own ?? beside)?.folder, install: hasVite ? undefined : 'vite@8' },
		{ name: OWN_NAME, folder: OWN_FOLDER, install: isDeclared(project, OWN_NAME) ? undefined : ownSpecifier() },
		...(hasOldSass || inputs.some((file) => SASS_RE.test(file)) ? [sassNeed(project, sass, hasOldSass)] : []),
		...keepPackages(project, borrowedPackages(project, configs, inputs), [project.root, project.wpScripts.folder]),
	];
}

/** The undeclared ones among some packages, each at the version that the project has had, since a newer one may work otherwise. */
export function keepPackages(project: Project, names: readonly string[], folders: readonly string[]): Need[] {
	return [...new Set(names)].flatMap((name) => {
		const found = isDeclared(project, name) ? undefined : findPackage(name, folders);
		if (!found) return [];
		// wp-scripts installs wp-prettier under the name of Prettier.
		const alias = (found.manifest.name ?? name) === name ? '' : `npm:${found.manifest.name}@`;
		const version = name === 'sass' && !isAtLeast(found.version, OLDEST_SASS) ? OLDEST_SASS : found.version;
		return [{ name, folder: found.folder, install: `${name}@${alias}${version}` }];
	});
}

export function ownSpecifier(): string {
	return `${OWN_NAME}@${ownSource()}`;
}

/** The project keeps its minor version of Sass, since later ones order declarations otherwise, and refuse more. */
function sassNeed(project: Project, minor: string, hasOldSass: boolean): Need {
	const isRight = (found: InstalledPackage | undefined): boolean => found?.version.startsWith(`${minor}.`) ?? false;
	const has = (name: string): boolean => isDeclared(project, name) && isRight(findPackage(name, [project.root]));
	const isEmbeddable = !EMBEDDED_SASS.skipped.includes(minor) && isAtLeast(EMBEDDED_SASS.newest, minor);
	const keepsPlain = hasOldSass || has('sass') || !isEmbeddable;
	const name = keepsPlain && !isDeclared(project, 'sass-embedded') ? 'sass' : 'sass-embedded';
	const copies = [project.root, project.wpScripts.folder, OWN_FOLDER]
		.flatMap((folder) => ['sass-embedded', 'sass'].flatMap((one) => findPackage(one, [folder]) ?? []))
		.filter(({ version }) => isAtLeast(version, OLDEST_SASS));
	const used = copies.find(isRight) ?? copies[0];
	const install = has(name) ? undefined : `${name}@${minor}`;
	return { name: used?.manifest.name ?? name, folder: used?.folder, install };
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
	// No file of the project names these: a config does, or Babel imports them for JSX.
	const configured = configs.flatMap(({ copyPatterns, entries, requests, provides, aliases }) => {
		const named = ['react', 'react-dom', ...Object.keys(aliases), ...Object.values(provides).flat()];
		const runtimes = Object.keys(requests).filter((request) => request.endsWith('/jsx-runtime'));
		return [
			...[...named, ...runtimes].flatMap((request) => requests[request] ?? []),
			...copyPatterns.map(({ from }) => from),
			...entries.flatMap(({ sources }) => sources),
		];
	});

	const postcssPlugins = read(findPostcssConfig(root) ?? '').match(POSTCSS_PLUGIN_RE) ?? [];
	const browsers = JSON.stringify(manifest.browserslist ?? '') + read('.browserslistrc');
	const hasSvgComponents = /\bReactComponent\b/.test(text) && inputs.some((file) => file.endsWith('.svg'));
	return [
		...[...new Set(inPackages(bundled))].filter(isNamed),
		...inPackages(configured),
		...postcssPlugins,
		...Array.from(browsers.matchAll(/extends ([\w@/.-]+)/g), ([, name = '']) => packageOf(name)),
		...(browsers.length > 2 ? ['browserslist'] : []),
		...(hasSvgComponents ? ['@svgr/webpack'] : []),
	];
}
