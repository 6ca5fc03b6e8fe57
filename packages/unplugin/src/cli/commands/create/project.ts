import path from 'node:path';
import {
	DEFAULT_SOURCE,
	OWN_NAME,
	ownSource,
	readProjectHeader,
	relativePath,
	UsageError,
} from '@unplugin-wordpress/core';
import { blockFiles } from './block.ts';
import { type CreateOptions, nextSteps, readTemplates, titleOf, TYPE_PACKAGES, writeNewFiles } from './templates.ts';

/** WordPress has its own use for the first two as a text domain and a namespace, and for the third as a plugin's file. */
const RESERVED = ['default', 'core', 'uninstall'];

/** The block editor's types bring this package, whose peer range ends at React 16. npm would warn of it at each install. */
const OVERRIDES = { 'react-autosize-textarea': { react: '^18', 'react-dom': '^18' } };

/** Starts a theme, or a plugin with a first block. Gives the text to print. */
export function createProject(subject: 'plugin' | 'theme', folder: string, options: CreateOptions): string {
	const root = path.resolve(folder);
	const name = path.basename(root);
	const slug = slugOf(name, subject);
	const existing = readProjectHeader(root);
	if (existing) throw new UsageError(`Nothing was created, because ${folder} holds a ${existing.kind} already.`);

	const values = { 'example-project': slug, 'Example Project': name === slug ? titleOf(slug) : name.trim() };
	const files = readTemplates(['project', subject], values);
	const packages = {
		...(!options.js && TYPE_PACKAGES),
		...(subject === 'theme' && { 'sass-embedded': '^1' }),
		jsdom: '^29',
		[OWN_NAME]: ownSource(),
		vite: '^8',
	};
	const devDependencies = Object.fromEntries(Object.entries(packages).sort(([a], [b]) => (a < b ? -1 : 1)));
	const manifest = { ...JSON.parse(files.get('package.json') ?? ''), devDependencies };
	if (!options.js) manifest.overrides = OVERRIDES;
	files.set('package.json', `${JSON.stringify(manifest, null, '\t')}\n`);
	if (options.js) files.delete('tsconfig.json');
	const config = files.get('vite.config.mjs') ?? '';
	const block = subject === 'plugin' ? blockFiles(`${slug}/${slug}`, DEFAULT_SOURCE, slug, config, options) : [];

	const relative = relativePath(process.cwd(), root).replace(/^-/, './-');
	const goThere = relative === '' ? [] : [`cd ${/^[\w./-]+$/.test(relative) ? relative : quoted(relative)}`];
	const created = writeNewFiles(root, new Map([...files, ...block]));
	const steps = nextSteps([...goThere, 'npm install', 'npm run build']);
	return `${created}${steps}\nThen activate the ${subject}. \`npm start\` runs the dev server, and \`npm run zip\` packs a release.\n`;
}

/** The text domain, which also starts the names of blocks, patterns and handles. */
function slugOf(name: string, subject: 'plugin' | 'theme'): string {
	const decomposed = name.normalize('NFKD').toLowerCase();
	const letters = decomposed.replace(/[\p{M}'’]/gu, '').replaceAll('ß', 'ss');
	const slug = letters.replace(/[^a-z\d]+/g, '-').replace(/^-|-$/g, '');
	// WordPress skips a folder that starts with a dot, strips tags from a header, and ends its value at `?>`.
	const problem = /^\.|[<>?#%*\\\p{Cc}\u2028\u2029]/u.test(name)
		? 'a leading dot, or a character such as <, ? or #, breaks its header or its URLs'
		: !(subject === 'plugin' ? /^[a-z]/ : /./).test(slug)
			? 'its text domain and the names of its blocks have to start with a letter from a to z'
			: RESERVED.includes(slug) && `WordPress has its own use for "${slug}"`;
	if (!problem) return slug;
	throw new UsageError(
		`A project cannot be named ${JSON.stringify(name)}: ${problem}. Choose a name like "acme-blocks".`,
	);
}

function quoted(argument: string): string {
	return process.platform === 'win32' ? `"${argument}"` : `'${argument.replaceAll("'", String.raw`'\''`)}'`;
}
