import type { Compiler } from 'webpack';

type FileSystem = Compiler['outputFileSystem'];

/**
 * The bundler truncates a file before it fills it, so a running site could read half of one, and a kill would leave
 * half a build. No hook comes between an asset and its write. This patch gives the compiler an `outputFileSystem` whose
 * `writeFile` goes where `redirect` says. Returns that file system, which a dev server replaces with its own.
 */
export function redirectWrites(
	compiler: Compiler,
	redirect: (file: string) => string,
	onError: () => void,
): FileSystem {
	const disk = compiler.outputFileSystem;
	if (!disk) return disk;
	// Other plugins write through this file system too, some with options before the callback.
	const writeFile = (file: string, ...rest: unknown[]): void => {
		const callback = rest.pop();
		const done = (error: unknown): void => {
			if (error) onError();
			if (typeof callback === 'function') callback(error);
		};
		Reflect.apply(disk.writeFile, disk, [redirect(file), ...rest, done]);
	};
	compiler.outputFileSystem = Object.create(disk, { writeFile: { value: writeFile, writable: true } });
	return compiler.outputFileSystem;
}
