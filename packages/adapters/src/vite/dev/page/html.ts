/** Markup that is safe to print. The template below makes it. */
export interface Html {
	readonly markup: string;
}

type Content = Html | string | number | false | undefined | readonly Content[];

/** A template whose values are text, in elements and in double-quoted attributes, unless they are markup already. */
export function markup(strings: TemplateStringsArray, ...values: Content[]): Html {
	return { markup: strings.map((text, index) => text.replace(/\n\t*/g, '\n') + print(values[index])).join('') };
}

function print(content: Content): string {
	if (content === undefined || content === false) return '';
	if (typeof content !== 'object') return String(content).replace(/[&<>"']/g, (sign) => `&#${sign.charCodeAt(0)};`);
	return 'markup' in content ? content.markup : content.map(print).join('');
}

/** A titled section, or nothing if it would be empty. */
export function section(title: string, className: string, items: readonly Html[]): Html | false {
	return items.length > 0 && markup`<section><h2>${title}</h2><div class="${className}">${items}</div></section>`;
}
