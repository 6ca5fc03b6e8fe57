import { joinCode } from '../code/code.ts';
import type { Code } from '../code/source-map.ts';
import { processStylesheet } from './flip.ts';

/** Concatenates stylesheets. Browsers ignore `@charset` and `@import` after other rules, so those move to the top. */
export function joinStylesheets(sheets: readonly Code[]): Code {
	const joined = joinCode(sheets.flatMap((sheet) => (sheet.text.endsWith('\n') ? [sheet] : [sheet, '\n'])));
	if (!sheets.slice(1).some((sheet) => /@(?:charset|import)\b/i.test(sheet.text))) return joined;

	return processStylesheet(joined, (root) => {
		const named = (name: string): typeof root.nodes =>
			root.nodes.filter((node) => node.type === 'atrule' && node.name.toLowerCase() === name);
		const [charsets, imports] = [named('charset'), named('import')];
		for (const node of [...charsets, ...imports]) node.remove();
		root.prepend([...charsets.slice(0, 1), ...imports]);
	});
}
