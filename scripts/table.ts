/** Prints a Markdown table with aligned columns, unless it has no rows. */
export function printTable(head: readonly string[], rows: readonly (readonly string[])[]): void {
	if (rows.length === 0) return;
	const widths = head.map((title, column) => Math.max(title.length, ...rows.map((row) => row[column]?.length ?? 0)));
	const line = (cells: readonly string[]): string =>
		`| ${widths.map((width, column) => (cells[column] ?? '').padEnd(width)).join(' | ')} |`;
	console.info(['', line(head), line(widths.map((width) => '-'.repeat(width))), ...rows.map(line)].join('\n'));
}
