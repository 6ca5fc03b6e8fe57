import type { Page } from './page.ts';
import type { Wp } from './wp.ts';

/** React and bundlers' runtimes look for these keys to learn what kind of value they have. */
const PROBE_RE = /^(?:\$\$typeof|__esModule|prototype|defaultProps|contextTypes|toJSON)$/;
/** A chain of properties has to end, or a loop such as `while (node.parent)` would not. */
const DEPTH = 8;

const POST = { type: 'post', id: 1 };

/** Gives the page a new post, and a value for each global that only a site has. */
export function addStandIns(page: Page, globals: readonly string[]): void {
	for (const name of globals) Object.assign(page.window, { [name]: standIn(DEPTH) });
	const { dispatch }: Wp['data'] = page.window.wp.data;
	const entity = { kind: 'postType', name: POST.type, baseURL: '/wp/v2/posts', rawAttributes: ['title', 'content'] };
	const post = { ...POST, status: 'auto-draft', title: { raw: '', rendered: '' }, content: { raw: '' }, meta: {} };
	dispatch('core').addEntities(page.copy([entity]));
	dispatch('core').receiveEntityRecords(entity.kind, entity.name, page.copy(post));
	dispatch('core/editor').setEditedPost(POST.type, POST.id);
}

/** A value that has every property, can be called, and is empty as text or as a list. A component shows its children. */
function standIn(depth: number): unknown {
	if (depth === 0) return undefined;
	// React's hooks compare by identity, so each key always gives the same value.
	const members = new Map<string | symbol, unknown>([
		[Symbol.toPrimitive, () => ''],
		[Symbol.iterator, () => [].values()],
		['length', 0],
	]);
	const member = (key: string | symbol): unknown => {
		if (!members.has(key) && typeof key === 'string' && !PROBE_RE.test(key)) members.set(key, standIn(depth - 1));
		return members.get(key);
	};
	// A bound function can be called with `new`, and has no `prototype` that the proxy would have to show.
	return new Proxy(function () {}.bind(null), {
		get: (_, key) => member(key),
		set: (_, key, value) => Boolean(members.set(key, value)),
		apply: (_, __, [props]) => (typeof props === 'object' && props?.children) || member('()'),
		construct: () => member('new') ?? {},
	});
}
