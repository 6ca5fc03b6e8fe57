const ROUNDS = [
	{ constant: 0, shifts: [3, 7, 11, 19], order: [0, 1, 2, 3, 4, 5, 6, 7, 8, 9, 10, 11, 12, 13, 14, 15] },
	{ constant: 0x5a827999, shifts: [3, 5, 9, 13], order: [0, 4, 8, 12, 1, 5, 9, 13, 2, 6, 10, 14, 3, 7, 11, 15] },
	{ constant: 0x6ed9eba1, shifts: [3, 9, 11, 15], order: [0, 8, 4, 12, 2, 10, 6, 14, 1, 9, 5, 13, 3, 11, 7, 15] },
];

/** MD4, as in RFC 1320. It is the hash in webpack's names, and Node's OpenSSL no longer offers it. */
export function md4(content: Uint8Array): Buffer {
	const padded = Buffer.alloc(Math.ceil((content.length + 9) / 64) * 64);
	padded.set(content);
	padded[content.length] = 0x80;
	padded.writeBigUInt64LE(BigInt(content.length) * 8n, padded.length - 8);

	let [a, b, c, d] = [0x67452301, 0xefcdab89 | 0, 0x98badcfe | 0, 0x10325476];
	for (let block = 0; block < padded.length; block += 64) {
		const before = { a, b, c, d };
		for (const [round, { constant, shifts, order }] of ROUNDS.entries()) {
			for (let step = 0; step < 16; step++) {
				const mixed = round === 0 ? (b & c) | (~b & d) : round === 1 ? (b & c) | (b & d) | (c & d) : b ^ c ^ d;
				const sum = (a + mixed + padded.readInt32LE(block + (order[step] ?? 0) * 4) + constant) | 0;
				const shift = shifts[step % 4] ?? 0;
				a = d;
				d = c;
				c = b;
				b = (sum << shift) | (sum >>> (32 - shift));
			}
		}
		[a, b, c, d] = [(a + before.a) | 0, (b + before.b) | 0, (c + before.c) | 0, (d + before.d) | 0];
	}
	const digest = Buffer.alloc(16);
	for (const [index, word] of [a, b, c, d].entries()) digest.writeInt32LE(word, index * 4);
	return digest;
}
