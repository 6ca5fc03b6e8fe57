import { readdirSync } from 'node:fs';
import { createRequire } from 'node:module';
import path from 'node:path';
import {
	findPackage,
	type InstalledPackage,
	isAtLeast,
	isFile,
	isFolder,
	projectSlug,
	readProjectHeader,
	readSource,
} from '@unplugin-wordpress/core';
import { type Command, shellWord } from '../commands.ts';
import { findManager, findUnmetPeer, isDeclared, type Project } from '../project.ts';

/** What takes the place of a wp-scripts command that only wraps another tool. */
export interface Tool {
	/** The command, without the arguments that the script gives. */
	run: string;
	/** What wp-scripts adds if the script does not say what to check. */
	defaults?: string;
	/** The tool's package, and then those of its default config. */
	packages?: string[];
	/** The config and the ignore file that wp-scripts brought, by name, unless the project has its own. */
	files?: [name: string, text: string][];
	/** What to add to package.json. */
	fields?: Record<string, string[]>;
	/** Why the user has to decide. */
	obstacle?: string | undefined;
}

const TEST_FILES = ['**/@(test|__tests__)/**/*.{js,jsx}', '**/?(*.)test.{js,jsx}'];

/** The tools by wp-scripts' names for them. No linter should read `outDirs`, or the dev server's folders beside them. */
export function listTools(project: Project, outDirs: readonly string[]): Record<string, Tool> {
	const { root, wpScripts } = project;
	const names = [...readdirSync(root), ...Object.keys(project.manifest)];
	/** Whether a file, with any extension, or a field of package.json has such a name. */
	const has = (pattern: string): boolean =>
		names.some((name) => new RegExp(`^(?:${pattern})(?:\\.\\w+)?$`, 'i').test(name));
	const shipped = (file: string): string => readSource(path.join(wpScripts.folder, 'config', file));
	const ignored = [
		...['build', 'vendor', 'node_modules', 'blocks.d.ts'].map((name) => `**/${name}`),
		...outDirs.flatMap((folder) => (folder === 'build' ? '/build.dev' : [`/${folder}`, `/${folder}.dev`])),
	];
	/** `own` matches the names that the project's own config may have. */
	const settings = (own: string, file: string, text: string, ignoreFile?: string): [string, string][] => {
		const files = new Map(has(own) ? [] : [[file, text]]);
		return [...(ignoreFile && !has(ignoreFile) ? files.set(ignoreFile, `${ignored.join('\n')}\n`) : files)];
	};

	const isFlat = isAtLeast(findPackage('eslint', [wpScripts.folder])?.version ?? '9.0', '9.0');
	const babel = { requireConfigFile: false, babelOptions: { presets: ['@wordpress/babel-preset-default'] } };
	const parserOptions = has('.babelrc|babel(?:.config)?') ? undefined : babel;
	const flatConfig = `import wordpress from '@wordpress/eslint-plugin';

export default [
	{ ignores: ${JSON.stringify(ignored.map((pattern) => pattern.replace(/^\//, '')))} },
	...wordpress.configs.recommended,
	...wordpress.configs['test-unit'].map((config) => ({ ...config, files: ${JSON.stringify(TEST_FILES)} })),
	${parserOptions ? JSON.stringify({ languageOptions: { parserOptions } }) : ''}
];
`;
	const eslintrc = JSON.stringify({
		root: true,
		extends: ['plugin:@wordpress/eslint-plugin/recommended'],
		parserOptions,
		overrides: [{ files: TEST_FILES, extends: ['plugin:@wordpress/eslint-plugin/test-unit'] }],
	});
	const { node, npm } = wpScripts.manifest.engines ?? {};
	// `--package` fails without "engines", where wp-scripts checked against its own.
	const engines = project.manifest.engines ? '--package' : `--node "${node}" --npm "${npm}"`;
	const stylelintrc = shipped('.stylelintrc.json');
	const prettierrc = "module.exports = require('@wordpress/prettier-config');\n";

	return {
		'lint-js': {
			run: isFlat ? 'eslint' : 'eslint --ext js,jsx,ts,tsx',
			defaults: isFlat ? '' : '.',
			packages: ['eslint', '@wordpress/eslint-plugin', '@wordpress/babel-preset-default'],
			files: isFlat
				? settings('eslint.config', 'eslint.config.mjs', flatConfig)
				: settings('.eslintrc|eslintConfig', '.eslintrc.json', eslintrc, '.eslintignore'),
		},
		'lint-style': {
			run: 'stylelint',
			defaults: '"**/*.{css,pcss,scss}"',
			packages: ['stylelint', '@wordpress/stylelint-config'],
			files: settings('.stylelintrc|stylelint(?:.config)?', '.stylelintrc.json', stylelintrc, '.stylelintignore'),
		},
		format: {
			run: 'prettier --write',
			defaults: formatPattern(project, '.'),
			packages: ['prettier', '@wordpress/prettier-config'],
			files: settings('.prettierrc|prettier(?:.config)?', '.prettierrc.cjs', prettierrc, '.prettierignore'),
		},
		'lint-md-docs': {
			run: 'markdownlint',
			defaults: '"**/*.md"',
			packages: ['markdownlint-cli'],
			files: settings(
				'.markdownlint(?:rc)?',
				'.markdownlint.json',
				shipped('.markdownlint.json'),
				'.markdownlintignore',
			),
		},
		'lint-pkg-json': {
			run: 'npmPkgJsonLint',
			defaults: '.',
			packages: ['npm-package-json-lint', '@wordpress/npm-package-json-lint-config'],
			files: settings(
				'.?npmpackagejsonlint(?:rc|.?config)?',
				'.npmpackagejsonlintrc.json',
				shipped('npmpackagejsonlint.json'),
				'.npmpackagejsonlintignore',
			),
		},
		'check-engines': { run: 'check-node-version', defaults: engines, packages: ['check-node-version'] },
		'packages-update': { run: `npx npm-check-updates --upgrade "@wordpress/*" && ${findManager(root).name} install` },
		'plugin-zip': zipTool(project),
	};
}

/** Our `zip`, told to make the archive that `plugin-zip` made: under the package's name, and of the same files. */
function zipTool({ root, manifest }: Project): Tool {
	const slug = projectSlug(root, readProjectHeader(root));
	const { name = slug } = manifest;
	const flags = name === slug ? [] : ['--root-folder', path.posix.basename(name), '--output', `${name}.zip`];
	const folders = ['admin', 'build', 'includes', 'languages', 'public'];
	const files = [`${name}.php`, 'uninstall.php', 'block.json', 'changelog.*', 'license.*', 'readme.*', '!package.json'];
	return {
		run: ['unplugin-wordpress zip', ...flags.map(shellWord)].join(' '),
		fields: 'files' in manifest ? {} : { files: [...folders, ...files] },
		obstacle: isFile(path.join(root, '.distignore'))
			? 'It would pack other files, as it follows .distignore.'
			: undefined,
	};
}

/** Why a tool cannot take the place of a command without the user's say, if it cannot. */
export function findObstacle(project: Project, { isPlain, args }: Command, tool: Tool): string | undefined {
	const { root, wpScripts } = project;
	const { packages = [] } = tool;
	if (!isPlain || (packages.length === 0 && args.length > 1)) return 'Carry its folder and arguments over by hand.';
	const kept = (name: string): InstalledPackage | undefined =>
		findPackage(name, [isDeclared(project, name) ? root : wpScripts.folder]);
	const [main] = packages;
	if (main && kept(main)?.folder !== findPackage(main, [wpScripts.folder])?.folder)
		return `The project has another ${main} than wp-scripts runs.`;
	// npm can nest such packages below wp-scripts, and refuses them side by side.
	return findUnmetPeer(project, packages, kept) ?? tool.obstacle;
}

/** The command that runs a tool as wp-scripts did. */
export function toolCommand(project: Project, { script, end, args, rawArgs }: Command, tool: Tool): string {
	// The command may stand in quotes itself, as an argument of concurrently.
	const escape = (text: string): string =>
		project.scripts[script]?.[end] === '"' ? text.replaceAll('"', '\\"') : text;
	// wp-scripts takes the word after a flag for that flag's value.
	const isOperand = (arg: string, at: number): boolean =>
		at > 0 && !arg.startsWith('-') && !/^-[^=]+$/.test(args[at - 1] ?? '');
	const words = args.map((arg, at) =>
		args[0] === 'format' && isOperand(arg, at) && isFolder(path.join(project.root, arg))
			? escape(formatPattern(project, arg))
			: rawArgs[at],
	);
	const isGiven = args.some(isOperand) || args.some((arg) => /^--(?:package|node|npm|yarn)\b/.test(arg));
	return [escape(tool.run), ...words.slice(1), isGiven ? '' : escape(tool.defaults ?? '')].filter(Boolean).join(' ');
}

/** `wp-scripts format` leaves stylesheets and Markdown alone, and JSON too in its first versions. */
function formatPattern({ wpScripts }: Project, folder: string): string {
	const json = readSource(path.join(wpScripts.folder, 'scripts/format.js')).includes("'json'") ? 'json,' : '';
	return `"${path.posix.join(folder, `**/*.{js,jsx,${json}ts,tsx,yml,yaml}`)}"`;
}

interface Prettier {
	resolveConfig(file: string): Promise<object | null>;
	format(text: string, options: object): string | Promise<string>;
}

/** Formats a file with the project's Prettier, since WordPress's ESLint config reports any other formatting. */
export async function format({ root, wpScripts }: Project, file: string, text: string): Promise<string> {
	const filepath = path.join(root, file);
	try {
		const require = createRequire(path.join(wpScripts.folder, 'package.json'));
		const prettier: Prettier = require('prettier');
		const options = (await prettier.resolveConfig(filepath)) ?? require('@wordpress/prettier-config');
		return await prettier.format(text, { ...options, filepath });
	} catch {
		// Prettier has no parser for ignore files, and an old one cannot read all of today's syntax.
		return text;
	}
}
