/** Computes a value when it is first asked for. */
export function lazy<Result>(compute: () => Result): () => Result {
	let computed: { result: Result } | undefined;
	return () => (computed ??= { result: compute() }).result;
}
