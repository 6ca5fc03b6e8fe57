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

/** Computes a value from a file's text, and again only when that differs. Between two saves, nearly all files stay the same. */
export function memoisedByText<Value>(
	compute: (file: string, text: string) => Value,
): (file: string, text: string) => Value {
	const cache = new Map<string, { text: string; value: Value }>();
	return (file, text) => {
		const last = cache.get(file);
		if (last?.text === text) return last.value;
		const value = compute(file, text);
		cache.set(file, { text, value });
		return value;
	};
}
