import { parse } from 'acorn';

export interface Extracted {
	text: string;
	domain: string | undefined;
	context?: string;
	plural?: string;
	comments?: string[];
}

const PARAMETERS = {
	__: ['text', 'domain'],
	_x: ['text', 'context', 'domain'],
	_n: ['text', 'plural', 'count', 'domain'],
	_nx: ['text', 'plural', 'count', 'context', 'domain'],
};

/**
 * The strings that `wp i18n make-pot` finds in a script, sorted. A callee has to end in one of the four names,
 * texts have to be literals, and a comment goes to the next call that starts at most one line below it.
 */
export function extractStrings(code: string): Extracted[] {
	const comments = [];
	const program = parse(code, { ecmaVersion: 'latest', sourceType: 'module', locations: true, onComment: comments });
	const pending = comments.filter(({ value }) => /^[\s*]*translators/i.test(value));
	const found: Extracted[] = [];
	for (const call of [...callsIn(program)].sort((a, b) => a.start - b.start)) {
		const name = calleeName(call.callee);
		if (!Object.hasOwn(PARAMETERS, name) || call.arguments[0]?.type !== 'Literal') continue;
		const own = pending.filter(({ end, loc }) => end <= call.start && call.loc.start.line - loc.end.line <= 1);
		for (const comment of own) pending.splice(pending.indexOf(comment), 1);
		const { count: _, ...fields } = Object.fromEntries(
			PARAMETERS[name].map((parameter, index) => [parameter, call.arguments[index]?.value]),
		);
		found.push({ ...fields, ...(own.length > 0 && { comments: own.map(({ value }) => value.trim()) }) });
	}
	return found.sort((a, b) => (a.text < b.text ? -1 : 1));
}

function* callsIn(node) {
	if (node?.type === 'CallExpression') yield node;
	for (const child of Object.values(node).flat()) if (typeof child?.type === 'string') yield* callsIn(child);
}

function calleeName(callee): string {
	if (callee.type === 'SequenceExpression' && callee.expressions.length === 2) return calleeName(callee.expressions[1]);
	if (callee.type === 'MemberExpression' && !callee.computed) return callee.property.name;
	return callee.name ?? '';
}
