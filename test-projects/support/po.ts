/** A German .po file. A key is the text, or its context and the text joined by `|`. */
export function germanPo(translations: Record<string, string>, more = '', charset = 'UTF-8'): string {
	const header = `Content-Type: text/plain; charset=${charset}\nPlural-Forms: nplurals=2; plural=(n != 1);\n`;
	const entries = Object.entries({ '': header, ...translations }).map(([key, translation]) => {
		const [text, context] = key
			.split('|')
			.reverse()
			.map((piece) => JSON.stringify(piece));
		return `${context ? `msgctxt ${context}\n` : ''}msgid ${text}\nmsgstr ${JSON.stringify(translation)}\n`;
	});
	return [...entries, more].join('\n');
}
