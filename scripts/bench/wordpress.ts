import { cpSync, readFileSync, writeFileSync } from 'node:fs';
import path from 'node:path';
import { coreBlocks, resolveVersion } from '@unplugin-wordpress/core';
import { runIn } from '@unplugin-wordpress/test-projects/installed';
import { type Site, startSite } from '@unplugin-wordpress/test-projects/wordpress';
import { documented, packageAlone } from '../toolchains.ts';
import { inTurns } from './measure.ts';
import { simplePlugin } from './plugins.ts';
import { overhead, speedUp } from './rows.ts';

/** Returns the median of many warm calls. */
const COMPILE_SCRIPT = `
	import { compileTheme } from 'unplugin-wordpress';
	const [root, wordpress] = process.argv.slice(2);
	const times = [];
	for (let round = 0; round < 400; round++) {
		const start = performance.now();
		(await compileTheme({ root, wordpress, variations: false })).stylesheet;
		times.push(performance.now() - start);
	}
	console.log(times.slice(200).sort((a, b) => a - b)[100]);`;

/** Times PHP inside a served request, where the opcode cache is on. */
function timeInRequest(site: Site, name: string, prepare: string, work: string): () => Promise<number> {
	site.addMuPlugin(
		name,
		`isset( $_GET['${name}'] ) && add_action( 'init', function () {
			${prepare}
			$start = hrtime( true );
			${work}
			exit( (string) ( ( hrtime( true ) - $start ) / 1e6 ) );
		}, 99 );`,
	);
	return async () => Number(await (await fetch(`${site.url}/?${name}`)).text());
}

export async function* theme(): AsyncGenerator<string[]> {
	const site = await startSite();
	try {
		const [name, folder] = await site.php<[string, string]>(
			`return array( wp_get_theme()->get( 'Name' ), get_stylesheet_directory() );`,
		);
		const root = packageAlone().project('theme', { 'compile.mjs': COMPILE_SCRIPT });
		for (const copy of ['plain', 'large'])
			cpSync(folder, path.join(root, copy), { recursive: true, dereference: true });
		const release = resolveVersion(site.version);
		enlarge(path.join(root, 'large'), release);
		const compile = (copy: string) => async (): Promise<number> =>
			Number(runIn(root, [process.execPath, 'compile.mjs', copy, release]));

		const warmUp = 'wp_get_global_stylesheet(); wp_clean_theme_json_cache();';
		const [php = 0] = await inTurns([timeInRequest(site, 'stylesheet', warmUp, 'wp_get_global_stylesheet();')], 51);
		const [plain = 0, large = 0] = await inTurns([compile('plain'), compile('large')], 3);
		yield speedUp(`\`compileTheme\`, ${name}`, plain, `\`wp_get_global_stylesheet()\` of ${site.version}`, php);
		yield overhead('`compileTheme`, a theme ten times that size', large, `Our ${name}`, plain);
	} finally {
		await site.stop();
	}
}

/** Styles every core block, and repeats the presets until theme.json has ten times its bytes. */
function enlarge(root: string, wordpress: string): void {
	const file = path.join(root, 'theme.json');
	const theme = JSON.parse(readFileSync(file, 'utf8'));
	const goal = JSON.stringify(theme).length * 10;
	const styles = Object.values(theme.styles.blocks);
	for (const [index, name] of Object.keys(coreBlocks(wordpress)).entries()) {
		theme.styles.blocks[name] ??= styles[index % styles.length];
	}
	const withCopies = (count: number): string =>
		JSON.stringify(theme, (_, value) => {
			if (!Array.isArray(value) || typeof value[0]?.slug !== 'string') return value;
			const copy = (n: number): object[] => value.map((preset) => ({ ...preset, slug: `${preset.slug}-copy-${n}` }));
			return [...value, ...Array.from({ length: count }, (_item, n) => copy(n)).flat()];
		});
	let count = 0;
	while (withCopies(count).length < goal) count++;
	writeFileSync(file, withCopies(count));
}

export async function* manifest(): AsyncGenerator<string[]> {
	const vite = documented('vite');
	const root = vite.project('manifest', simplePlugin(100));
	runIn(root, vite.buildCommand());
	const site = await startSite();
	try {
		cpSync(path.join(root, 'build'), path.join(site.contentDir, 'plugins/demo/build'), { recursive: true });
		const prepare = `$build = WP_PLUGIN_DIR . '/demo/build';`;
		const byFolder = 'for ( $n = 1; $n <= 100; $n++ ) register_block_type( "$build/block-$n" );';
		const samplers = [
			timeInRequest(site, 'manifest', prepare, 'require "$build/register.php";'),
			timeInRequest(site, 'folders', prepare, byFolder),
		];
		const [ours = 0, folders = 0] = await inTurns(samplers, 101);
		yield speedUp(`Registering 100 blocks in ${site.version}, register.php`, ours, 'Folder by folder', folders);
	} finally {
		await site.stop();
	}
}
