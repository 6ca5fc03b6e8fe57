export type Handler = (this: object, ...args: unknown[]) => unknown;

/** A hook of a plugin with another handler, and with its order and filter as they were. Nothing if it has no such hook. */
export function wrapHook(plugin: object, name: string, wrap: (handler: Handler) => Handler): object | undefined {
	const hook: unknown = Reflect.get(plugin, name);
	const original = typeof hook === 'object' && hook && 'handler' in hook ? hook.handler : hook;
	if (typeof original !== 'function') return undefined;
	const handler = wrap(function (...args) {
		return Reflect.apply(original, this, args);
	});
	return { ...(typeof hook === 'object' && hook), handler };
}
