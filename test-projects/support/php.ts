import path from 'node:path';
import { getPHPLoaderModule } from '@php-wasm/node-8-3';
import { loadPHPRuntime, type MountHandler, PHP, setPhpIniEntries } from '@php-wasm/universal';

export interface PhpOptions {
	/** A host folder that PHP sees at the same path. */
	mount?: string;
}

const ERROR_LOG = '/internal/test-errors.log';

let runtime: Promise<PHP> | undefined;
let queue: Promise<unknown> = Promise.resolve();

/**
 * Runs code, with or without its `<?php`, as one request to real PHP, and gives what it prints.
 * Rejects on any deprecation, notice, warning or fatal error.
 */
export function runPhp(code: string, options: PhpOptions = {}): Promise<string> {
	// Requests share one file system, so each waits for the one before it to unmount.
	const result = queue.then(() => run(code.startsWith('<?php') ? code : `<?php ${code}`, options));
	queue = result.catch(() => {});
	return result;
}

/** What `require` of a host file returns, through JSON. Rejects if the file prints anything. */
export async function loadPhpFile<Value = unknown>(file: string): Promise<Value> {
	const absolute = path.resolve(file);
	const code = `
		ob_start();
		$value = ( static fn() => require ${phpString(absolute)} )();
		if ( '' !== $printed = ob_get_clean() ) {
			throw new Exception( 'The file printed ' . var_export( $printed, true ) );
		}
		echo json_encode( $value, JSON_THROW_ON_ERROR, 1024 );`;
	return JSON.parse(await runPhp(code, { mount: path.dirname(absolute) }));
}

/** A PHP expression for any text. It shares no code with the printer under test. */
export function phpString(text: string): string {
	return `base64_decode( '${Buffer.from(text).toString('base64')}' )`;
}

async function startRuntime(): Promise<PHP> {
	const php = new PHP(await loadPHPRuntime(await getPHPLoaderModule(), { processId: 1 }));
	await setPhpIniEntries(php, {
		error_reporting: -1,
		display_errors: 0,
		html_errors: 0,
		log_errors: 1,
		error_log: ERROR_LOG,
		// A file may be rebuilt at the same path between two requests.
		'opcache.enable': 0,
	});
	return php;
}

async function run(code: string, { mount }: PhpOptions): Promise<string> {
	const php = await (runtime ??= startRuntime());
	php.writeFile(ERROR_LOG, '');
	if (mount) php.mkdir(mount);
	const unmount = mount ? await php.mount(mount, hostFolder(mount)) : undefined;
	try {
		const response = await php.runStream({ code });
		const [output, exitCode] = await Promise.all([response.stdoutText, response.exitCode]);
		const errors = php.readFileAsText(ERROR_LOG).replaceAll(/^\[.*?\] /gm, '');
		if (errors || exitCode !== 0) throw new Error(errors.trim() || `PHP exited with ${exitCode}: ${output}`);
		return output;
	} finally {
		await unmount?.();
	}
}

function hostFolder(root: string): MountHandler {
	return (_php, fs, mountPoint) => {
		const { NODEFS } = fs.filesystems;
		if (!NODEFS) throw new Error('This PHP build cannot mount folders.');
		fs.mount(NODEFS, { root }, mountPoint);
		return () => fs.unmount(mountPoint);
	};
}
