import {
	type Build,
	describeOutput,
	formatSize,
	isError,
	type OverviewItem,
	relativePath,
} from '@unplugin-wordpress/core';

/** The most blocks and entries that get a line each. */
const MOST_ROWS = 10;

interface Row {
	name: string;
	scripts: number;
	styles: number;
	/** The bytes that a visitor loads for a block, WordPress's own scripts included. */
	frontEnd?: number | undefined;
}

/** What a finished build holds, in place of a line for each file. With `totalsOnly` it is one line, for a rebuild. */
export function summarise(build: Build, totalsOnly: boolean): string | undefined {
	const { output, project } = build;
	if (!output) return undefined;
	const { blocks, entries } = describeOutput(build, output);

	function measure(name: string, files: Iterable<string>): Row {
		const row = { name, scripts: 0, styles: 0 };
		for (const file of new Set(files)) {
			row[file.endsWith('.css') ? 'styles' : 'scripts'] += Buffer.byteLength(output?.read(file) ?? '');
		}
		return row;
	}
	const filesOf = ({ assets }: OverviewItem): string[] => assets.map(({ file }) => file);
	const items = [...blocks, ...entries];
	const listed = new Set(items.flatMap(filesOf));
	const chunks = output.scripts
		.flatMap((script) => [script.file, ...script.chunks.map(({ file }) => file)])
		.filter((file) => !listed.has(file));

	const total = measure('', [...listed, ...chunks]);
	const warnings = build.settledDiagnostics().filter((diagnostic) => !isError(diagnostic)).length;
	const contents = [
		blocks.length > 0 && counted(blocks.length, 'block'),
		entries.length > 0 && counted(entries.length, 'entry', 'entries'),
		build.theme && 'theme.json',
		total.scripts > 0 && `${formatSize(total.scripts)} of scripts`,
		total.styles > 0 && `${formatSize(total.styles)} of styles`,
		warnings > 0 && counted(warnings, 'warning'),
	].filter(Boolean);
	const totals = `${relativePath(project.root, project.outDir) || '.'}/: ${contents.join(', ') || 'no blocks or entries'}`;
	if (totalsOnly || items.length === 0) return totals;

	const largestFirst = items
		.map((item) => ({ item, row: { ...measure(item.name, filesOf(item)), frontEnd: item.frontEndBytes?.() } }))
		.sort((a, b) => weightOf(b.row) - weightOf(a.row));
	const rest = largestFirst.length > MOST_ROWS ? largestFirst.splice(MOST_ROWS - 1) : [];
	const restFiles = rest.flatMap(({ item }) => filesOf(item));
	const rows = [
		...largestFirst.map(({ row }) => row),
		...(rest.length > 0 ? [measure(`${rest.length} more`, restFiles)] : []),
		...(chunks.length > 0 ? [measure('shared and lazy chunks', chunks)] : []),
	];
	return ['', ...printTable(rows), '', totals].join('\n');
}

function weightOf({ scripts, styles, frontEnd = 0 }: Row): number {
	return Math.max(scripts + styles, frontEnd);
}

function printTable(rows: readonly Row[]): string[] {
	const width = Math.max(...rows.map(({ name }) => name.length));
	const line = (name: string, ...cells: string[]): string =>
		`  ${name.padEnd(width)}${cells.map((cell) => cell.padStart(11)).join('')}`;
	const cell = (bytes: number): string => (bytes === 0 ? '-' : formatSize(bytes));
	const hasBlocks = rows.some(({ frontEnd }) => frontEnd !== undefined);
	return [
		line('', 'scripts', 'styles', ...(hasBlocks ? ['front end'] : [])),
		...rows.map(({ name, scripts, styles, frontEnd }) =>
			line(name, ...[scripts, styles, frontEnd ?? []].flat().map(cell)),
		),
	];
}

export function counted(count: number, singular: string, plural: string = `${singular}s`): string {
	return `${count} ${count === 1 ? singular : plural}`;
}
