import { readdirSync } from 'node:fs';
import path from 'node:path';
import {
	type Diagnostic,
	isFile,
	isFolder,
	isInside,
	readJson,
	readSource,
	realPath,
	relativePath,
	valueAt,
	wholeFile,
} from '@unplugin-wordpress/core';
import ignore from 'ignore';
import picomatch from 'picomatch';
import { diagnose } from '../../../codes.ts';
import type { BuildFolder } from './builds.ts';

export interface Contents {
	/** Absolute paths, in the order of the archive. */
	files: ReadonlySet<string>;
	/** What no rule of the user's left out, as paths from the root. */
	skipped: readonly string[];
	/** Where to change the selection, for a hint. */
	remedy: string;
}

/** Judges a path from the root. A folder's ends in a slash. */
type Rule = (name: string) => 'take' | 'leave' | 'default';

const NOT_SHIPPED = ['node_modules', '/saved-blocks/'];
const DOT_FILES_AND_ARCHIVES = ['.*', '*.zip', '*.tar', '*.tar.*', '*.tgz', '*.7z', '*.rar'];
/** npm leaves these out of the folders that `files` names. */
const NOT_PACKED = [
	'.git',
	'.svn',
	'.hg',
	'.gitignore',
	'.npmignore',
	'.npmrc',
	'.DS_Store',
	'._*',
	'.*.swp',
	'*.orig',
];
const ALWAYS_PACKED = ['package.json', '{readme,license,licence,copying}{,.*[^~$]}'];

/** The files of the archive, chosen by .distignore, or else by `files` in package.json, or else by the defaults. */
export function listContents(
	root: string,
	builds: readonly BuildFolder[],
	archive: string,
	diagnostics: Diagnostic[],
): Contents {
	const { rule, defaults, remedy } = readRules(root, diagnostics);
	const byDefault = ignore().add(defaults);
	const built = builds.flatMap(({ files }) => files);
	const devFolders = [path.join(root, 'build'), ...builds.map(({ folder }) => folder)].map((folder) => `${folder}.dev`);
	const [files, skipped]: [Set<string>, string[]] = [new Set(), []];

	/** `ancestors` are real paths. `link` is the symlink through which the walk has left the project, if it has. */
	function visit(folder: string, ancestors: readonly string[], link: string | undefined): void {
		for (const entry of readdirSync(folder, { withFileTypes: true }).sort((a, b) => (a.name < b.name ? -1 : 1))) {
			const file = path.join(folder, entry.name);
			const [real, hasFiles] = [realPath(file), isFolder(file)];
			const name = relativePath(root, file) + (hasFiles ? '/' : '');
			const verdict = rule(name);
			if (verdict === 'leave' || real === archive) continue;
			// The defaults see one step of the path, so that they spare what lies in a folder which a rule has taken.
			const step = folder === root ? name : `below/${entry.name}`;
			const isUnwanted = verdict === 'default' && (byDefault.ignores(step) || devFolders.includes(file));
			const outward = link ?? (isInside(root, real) ? undefined : file);
			if (isUnwanted && !built.some((needed) => isInside(file, needed))) skipped.push(name);
			else if (hasFiles && !ancestors.some((above) => isInside(real, above)))
				visit(file, [...ancestors, real], outward);
			else if (isFile(file)) {
				files.add(file);
				if (outward) diagnostics.push(outsideLink(outward, remedy));
			} else if (entry.isSymbolicLink()) {
				const message = `This symlink leads to ${hasFiles ? 'a folder above itself' : 'no file'}, so the archive lacks it.`;
				diagnostics.push(diagnose('zip/broken-link', wholeFile(file), message, 'Correct the link, or delete it.'));
			}
		}
	}
	visit(root, [root], undefined);
	return { files, skipped, remedy };
}

function outsideLink(link: string, remedy: string): Diagnostic {
	const message = `This symlink leads out of the project, to ${realPath(link)}.`;
	const hint = `To pack what it leads to, pass --set zip/outside-link=warning. To leave it out, ${remedy}.`;
	return diagnose('zip/outside-link', wholeFile(link), message, hint);
}

function readRules(root: string, diagnostics: Diagnostic[]): { rule: Rule; defaults: string[]; remedy: string } {
	const [distignore, manifest] = [path.join(root, '.distignore'), path.join(root, 'package.json')];
	const json = isFile(distignore) || !isFile(manifest) ? undefined : readJson(manifest, diagnostics)?.value;
	const listed = valueAt(json, ['files']);
	if (Array.isArray(listed)) {
		// `migrate` writes "!package.json", since `plugin-zip` without "files" leaves that file out.
		const always = [valueAt(json, ['main']), ...ALWAYS_PACKED].filter((name) => !listed.includes(`!${name}`));
		const patterns = [...listed, ...always].filter((item) => typeof item === 'string');
		const defaults = [...NOT_SHIPPED, ...NOT_PACKED, '.env*', '/package-lock.json', '/yarn.lock', '/*.zip'];
		return { rule: filesRule(patterns), defaults, remedy: 'change "files" in package.json' };
	}
	const rules = ignore({ ignoreCase: false }).add(readSource(distignore));
	const rule: Rule = (name) => {
		const { ignored, unignored } = rules.test(name);
		return ignored ? 'leave' : unignored ? 'take' : 'default';
	};
	return { rule, defaults: [...NOT_SHIPPED, ...DOT_FILES_AND_ARCHIVES], remedy: 'change .distignore' };
}

/** Reads `files` as `wp-scripts plugin-zip` does: globs from the root in any case, of which the last match counts. */
function filesRule(patterns: readonly string[]): Rule {
	const globs = patterns.flatMap((pattern) => {
		const glob = pattern.replace(/^!?(?:\.?\/)*|\/+$/g, '').replace(/^\.$/, '**');
		if (glob === '') return [];
		const matches = picomatch([glob, `${glob}/**`], { dot: true, nocase: true });
		return { glob, matches, base: picomatch.scan(glob).base.toLowerCase(), isNegated: pattern.startsWith('!') };
	});
	return (name) => {
		const plain = name.replace(/\/$/, '');
		const last = globs.findLast(({ matches }) => matches(plain));
		if (last && !last.isNegated) return last.glob === plain ? 'take' : 'default';
		const leadsToMatch = ({ base, isNegated }: (typeof globs)[number]): boolean =>
			!isNegated && (isInside(base, plain.toLowerCase()) || isInside(plain.toLowerCase(), base));
		return name.endsWith('/') && globs.some(leadsToMatch) ? 'default' : 'leave';
	};
}
