// An `import` would also load Web Crypto, which takes longer than all of a small build's hashing.
const { createHash } = process.getBuiltinModule('node:crypto');

export type FileContent = string | Uint8Array;

/** A hexadecimal digest of some contents, in order. Bytes that move from one to the next change it. */
export function hashContents(contents: Iterable<FileContent>, length: number): string {
	const hash = createHash('sha256');
	for (const content of contents) hash.update(`${Buffer.byteLength(content)}:`).update(content);
	return hash.digest('hex').slice(0, length);
}

const decoder = new TextDecoder();

export function contentText(content: FileContent): string {
	return typeof content === 'string' ? content : decoder.decode(content);
}
