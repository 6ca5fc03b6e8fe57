import path from 'node:path';
import {
	configFileNames,
	DEFAULT_SOURCE,
	escapeRegExp,
	isFile,
	isInside,
	listFiles,
	OWN_NAME,
	projectSlug,
	readBlocks,
	readProjectHeader,
	readSource,
	registeredName,
	relativePath,
	resolvePath,
	UsageError,
} from '@unplugin-wordpress/core';
import {
	type CreateOptions,
	type Files,
	nextSteps,
	readTemplates,
	titleOf,
	TYPE_PACKAGES,
	writeNewFiles,
} from './templates.ts';

/** The editor's rule for each half of a block's name. */
const NAME_RE = /^[a-z][a-z\d-]*$/;
/** Matches all the TypeScript that the templates have: declarations, imports, annotations and arguments of types. */
const TYPES_RE = /^(?:import |export )?type .*\n|type \w+, |: \w+<Attributes>|<(?:Attributes|Context)>/gm;
const SOURCE_OPTION_RE = /\b(?:blocks:|blockJson\()\s*\{[^{}]*?\bsource:\s*['"]([^'"]+)/;
const GENERATED_TYPE_RE = /^import type \{ Blocks \}.*\n([^]*)Blocks\[.*\]/m;

/** Adds a block to the plugin or theme that the working folder lies in. Gives the text to print. */
export function createBlock(given: string, { kind, js }: CreateOptions): string {
	const root = findRoot(process.cwd());
	const header = readProjectHeader(root);
	const config = configsIn(root).map(readSource).join('\n');
	const source = resolvePath(root, SOURCE_OPTION_RE.exec(config)?.[1] ?? DEFAULT_SOURCE);
	const blocks = readBlocks(source, []);
	const names = blocks.map(({ value }) => registeredName(value));
	const slug = projectSlug(root, header).replaceAll('_', '-');
	const usual = names.find((name) => /^(?!core\/).+\//.test(name))?.split('/')[0] ?? slug;
	const name = given.includes('/') ? given : `${usual}/${given}`;
	if (names.includes(name)) throw new UsageError(`The project has a block "${name}" already. Choose another name.`);

	const scripts = listFiles(source, /(?<!\.d)\.[jt]sx?$/, /^(?:node_modules|tokens)$/);
	const isPlain =
		!isFile(path.join(root, 'tsconfig.json')) && scripts[0] && scripts.every((file) => /\.jsx?$/.test(file));
	const options = { kind, js: js || Boolean(isPlain) };
	// A block beside the others leaves the manifest's keys as they are, which the project's own PHP may rely on.
	const parents = blocks.map(({ file }) => path.dirname(path.dirname(file))).filter((item) => isInside(source, item));
	const home = relativePath(root, parents.sort((a, b) => a.length - b.length)[0] ?? source);
	const files = blockFiles(name, home, header?.field('Text Domain') ?? slug, config, options);

	const manifest = readSource(path.join(root, 'package.json'));
	const missing = Object.entries(options.js ? {} : TYPE_PACKAGES).filter(([item]) => !manifest.includes(`"${item}"`));
	const install = `npm install --save-dev ${missing.map(([item, range]) => `${item}@${range.slice(1)}`).join(' ')}`;
	return writeNewFiles(root, files) + nextSteps([...(missing.length > 0 ? [install] : []), 'npm run build']);
}

function configsIn(folder: string): string[] {
	return configFileNames().map((name) => path.join(folder, name));
}

function findRoot(folder: string): string {
	if (readProjectHeader(folder) || configsIn(folder).some((file) => readSource(file).includes(OWN_NAME))) return folder;
	if (path.dirname(folder) !== folder) return findRoot(path.dirname(folder));
	throw new UsageError('This folder is in no plugin or theme. Go to one, or start one with "create plugin DIR".');
}

/** `home` is the folder of the blocks, from the project's root, and `config` is the text of the bundler's config. */
export function blockFiles(
	name: string,
	home: string,
	domain: string,
	config: string,
	{ kind, js }: CreateOptions,
): Files {
	const [namespace = '', slug = '', extra] = name.split('/');
	if (!NAME_RE.test(namespace) || !NAME_RE.test(slug) || extra !== undefined)
		throw new UsageError(
			`WordPress would refuse the block name "${name}". Write it like "my-card" or "acme/my-card": lower-case letters, digits and dashes, with a letter first.`,
		);
	if (namespace === 'core') throw new UsageError('The namespace "core" is WordPress\'s own. Choose another.');
	const folder = path.posix.join(home, slug);
	if (new RegExp(`['"/]${escapeRegExp(folder)}/?['"]`).test(config))
		throw new UsageError(`The bundler's config has another use for ${folder}/. Choose another name.`);
	// The domain goes between quotes in PHP, JavaScript and JSON.
	if (/['"\\]/.test(domain))
		throw new UsageError(`The text domain ${domain} has a quote or a backslash. Correct it first.`);

	// The templates import the generated types from the folder beside the block's.
	const hasTypes = home === DEFAULT_SOURCE && /\btypes:\s*['"](?:\.\/)?src\/types\/?['"]/.test(config);
	const values = {
		'example-project': domain,
		'example-namespace': namespace,
		'example-block': slug,
		'Example Block': titleOf(slug),
	};
	return new Map(
		Array.from(readTemplates(['blocks/all', `blocks/${kind}`], values), ([file, text]) => {
			if (!js) return [`${folder}/${file}`, hasTypes ? text : text.replace(GENERATED_TYPE_RE, '$1{ message: string }')];
			const plain = text
				.replace(TYPES_RE, '')
				.replaceAll('\n\n\n', '\n\n')
				.replace(/\.tsx?"/g, '.js"');
			return [`${folder}/${file.replace(/\.tsx?$/, '.js')}`, plain];
		}),
	);
}
