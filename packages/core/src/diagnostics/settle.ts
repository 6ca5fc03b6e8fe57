import { createRequire } from 'node:module';
import { memoised } from '../cache.ts';
import { relativePath } from '../files/paths.ts';
import { type Diagnostic, formatPlace, type Severity } from './diagnostic.ts';

/** `'warn'` is how ESLint spells `'warning'`. */
export type CheckLevel = Severity | 'warn' | 'off';

/** One level for all files, or levels by glob pattern, of which the last that matches counts. */
export type CheckSetting = CheckLevel | Readonly<Record<string, CheckLevel>>;

/** Raises, lowers or silences codes: `{ 'block/old-api-version': 'off' }`. */
export type SeverityOverrides = Readonly<Partial<Record<string, CheckSetting>>>;

type Picomatch = (patterns: string[], options: { dot: boolean }) => (file: string) => boolean;

/** A folder's name stands for all that is below it. Few configs have a pattern, so the library is loaded late. */
const matcherOf = memoised((pattern: string) => {
	const picomatch: Picomatch = createRequire(import.meta.url)('picomatch');
	const plain = pattern.replace(/\\(?![()[\]{}])/g, '/').replace(/\/$/, '');
	return picomatch(plain.startsWith('!') ? [plain] : [plain, `${plain}/**`], { dot: true });
});

function levelOf({ code, file, severity }: Diagnostic, overrides: SeverityOverrides, root: string): CheckLevel {
	const setting = overrides[code] ?? severity;
	if (typeof setting === 'string') return setting;
	return Object.entries(setting).findLast(([pattern]) => matcherOf(pattern)(relativePath(root, file)))?.[1] ?? severity;
}

/** Applies the overrides, whose patterns start from `root`, drops duplicates, and orders by file and position. */
export function settleDiagnostics(
	diagnostics: Iterable<Diagnostic>,
	overrides: SeverityOverrides = {},
	root: string = process.cwd(),
): Diagnostic[] {
	const unique = new Map<string, Diagnostic>();
	for (const diagnostic of diagnostics) {
		const { code, file, line, column, message } = diagnostic;
		const level = levelOf(diagnostic, overrides, root);
		if (level === 'off') continue;
		const severity = level === 'warn' ? 'warning' : level;
		unique.set([code, file, line, column, message].join('\0'), { ...diagnostic, severity });
	}
	return [...unique.values()].sort(
		(a, b) => Number(a.file > b.file) - Number(a.file < b.file) || a.line - b.line || a.column - b.column,
	);
}

const LISTED_PLACES = 4;
/** Past this many causes of one code, the others are printed as one. */
const MOST_CAUSES = 20;

/** For a terminal: the repeats of one cause become one diagnostic, with their count and their first places. */
export function groupRepeats(diagnostics: readonly Diagnostic[], root: string): Diagnostic[] {
	const groups = new Map<string, { first: Diagnostic; others: Diagnostic[] }>();
	const causeCounts = new Map<string, number>();
	for (const diagnostic of diagnostics) {
		const { code, severity, cause, message, hint } = diagnostic;
		const kind = `${code} ${severity}`;
		const own = `${kind} ${cause ?? `${message} ${hint}`}`;
		const causes = causeCounts.get(kind) ?? 0;
		const key = groups.has(own) || causes < MOST_CAUSES ? own : kind;
		if (groups.get(key)?.others.push(diagnostic)) continue;
		groups.set(key, { first: diagnostic, others: [] });
		causeCounts.set(kind, causes + 1);
	}
	return Array.from(groups.values(), ({ first, others }) => (others[0] ? withRepeats(first, others, root) : first));
}

function withRepeats(first: Diagnostic, others: readonly Diagnostic[], root: string): Diagnostic {
	const places = others
		.slice(0, LISTED_PLACES)
		.map((other) => `  ${formatPlace(other, root)}${other.message === first.message ? '' : ` ${other.message}`}`);
	const unlisted = others.length - places.length;
	const rest = unlisted > 0 ? [`  and ${unlisted} more, which \`unplugin-wordpress check --json\` lists`] : [];
	return {
		...first,
		message: `${first.message} (${others.length + 1} places)`,
		hint: [first.hint, 'Also at:', ...places, ...rest].join('\n'),
	};
}
