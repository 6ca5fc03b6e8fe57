import path from 'node:path';
import {
	type BuildOutput,
	contentText,
	escapeRegExp,
	type FeatureContext,
	type FileContent,
	listFiles,
	phpArguments,
	phpNameAt,
	phpText,
	ProjectSources,
	type ScriptSyntax,
	textDomains,
	tokenisePhp,
} from '@unplugin-wordpress/core';
import { diagnose } from './codes.ts';
import { DOMAIN_POSITIONS } from './marks.ts';
import { findCalls } from './protect.ts';

/** The position of the text domain among the arguments of each of PHP's translation functions. */
const PHP_POSITIONS: ReadonlyMap<string, number> = new Map([
	...DOMAIN_POSITIONS,
	...['_e', 'esc_html__', 'esc_html_e', 'esc_attr__', 'esc_attr_e'].map((name) => [name, 1] as const),
	...['_ex', '_n_noop', 'esc_html_x', 'esc_attr_x'].map((name) => [name, 2] as const),
	['_nx_noop', 3],
]);

const PHP_RE = /^[^.].*\.php$/;

interface DomainUse {
	domain: string | undefined;
	offset: number;
}

/** Reports translation calls with a foreign text domain in the project's scripts, its main PHP, its blocks' and its patterns. */
export function checkTextDomains(context: FeatureContext, output: BuildOutput, optionDomain: string | undefined): void {
	const [own, ...others] = textDomains(context);
	if (own === undefined) return;
	const sources = ProjectSources.of(context, output);
	const doubtful = doubtfulCall(own);
	const isDoubtful = (code: FileContent | undefined): boolean => doubtful.test(contentText(code ?? ''));
	const files = new Set([
		...output.scripts.flatMap((script) => sources.scriptsIfBuilt(script, isDoubtful)),
		...context.blocks.flatMap((block) =>
			block.files.flatMap((file) =>
				file.action === 'copy' && isDoubtful(output.read(file.output)) ? [file.source] : [],
			),
		),
		// Going through every folder would slow each build down.
		...listFiles(context.project.root, PHP_RE, /^/),
		...listFiles(path.join(context.project.root, 'patterns'), PHP_RE),
	]);
	for (const file of files) {
		if (!doubtful.test(sources.text(file))) continue;
		const uses = file.endsWith('.php') ? inPhp(sources.text(file)) : inScript(sources.syntax(file));
		for (const { domain, offset } of uses) {
			if (domain === undefined || [own, ...others, optionDomain].includes(domain)) continue;
			if (sources.php.loadsTextDomain(domain)) continue;
			const message = `The text domain is "${domain}", but the project's is "${own}", so the project's translations do not apply.`;
			const location = sources.locate(file, offset);
			context.diagnostics.push(diagnose('translations/text-domain', location, message, `Write "${own}".`));
		}
	}
}

/** Matches what may be a translation call, unless it plainly ends in the domain. Most files need no closer look. */
function doubtfulCall(domain: string): RegExp {
	const argument = String.raw`(?:'(?:[^'\\]|\\.)*'|"(?:[^"\\]|\\.)*"|\x60[^\x60]*\x60|[\w$.]+)\s*,\s*`;
	const plain = String.raw`\s*(?:${argument})+["'\x60]${escapeRegExp(domain)}["'\x60][\s,]*\)`;
	return new RegExp(String.raw`\b(?:${[...PHP_POSITIONS.keys()].join('|')})(?:\s*\)?\s*\((?!${plain})|\s+as\s)`);
}

function inScript(syntax: ScriptSyntax): DomainUse[] {
	const imports = syntax.imports();
	const isOurs = ({ request }: { request: string }): boolean => request === '@wordpress/i18n';
	const aliases = new Map(
		imports.filter(isOurs).flatMap(({ names }) => Array.from(names, ([name, local]) => [local, name])),
	);
	const tokens = syntax.tokens.map((token) => ({ ...token, value: aliases.get(token.value) ?? token.value }));
	// Another library's `__()`, or the file's own, may take anything second.
	const isForeign = (name: string): boolean =>
		imports.some((item) => !isOurs(item) && item.names.has(name)) ||
		syntax.find(name).some((index) => syntax.at(index - 1) === 'function');
	const hasI18n = imports.some(isOurs) || syntax.find('i18n').length > 0;
	return (hasI18n ? findCalls(tokens) : []).flatMap(({ name, args }) => {
		const argument = args[DOMAIN_POSITIONS.get(name) ?? -1];
		return argument?.[0] && !isForeign(name)
			? [{ domain: syntax.constantText(argument), offset: argument[0].start }]
			: [];
	});
}

function inPhp(text: string): DomainUse[] {
	const tokens = tokenisePhp(text);
	return tokens.flatMap((_, index) => {
		const position = PHP_POSITIONS.get(phpNameAt(tokens, index) ?? '');
		const argument = position === undefined ? undefined : phpArguments(tokens, index)[position];
		return argument?.[0] ? [{ domain: phpText(argument), offset: argument[0].start }] : [];
	});
}
