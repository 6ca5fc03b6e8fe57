/** Computes a value when it is first asked for. */
export function lazy<Result>(compute: () => Result): () => Result {
	let computed: { result: Result } | undefined;
	return () => (computed ??= { result: compute() }).result;
}

/** Computes a value once for each key. */
export function memoised<Key, Value>(compute: (key: Key) => Value): (key: Key) => Value {
	const cache = new Map<Key, { value: Value }>();
	return (key) => {
		const cached = cache.get(key) ?? { value: compute(key) };
		cache.set(key, cached);
		return cached.value;
	};
}
