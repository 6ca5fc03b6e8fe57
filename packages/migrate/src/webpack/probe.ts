import { existsSync, readdirSync, writeFileSync } from 'node:fs';
import { createRequire } from 'node:module';
import path from 'node:path';
import { isDependency, isInside, realPath } from '@unplugin-wordpress/core';
import type webpack from 'webpack';
import type { Compiler, Configuration } from 'webpack';
import { describeConfig } from './describe-config.ts';
import { describeBuild, type Imports } from './describe-build.ts';
import { type BuildDescription, type ConfigDescription, PROBE_VARIABLE, type ProbeSettings } from './description.ts';

// webpack-cli loads this file in place of webpack, because the variable WEBPACK_PACKAGE names it. So it sees each
// config once wp-scripts and webpack-cli have applied their flags, in whatever form the config was written.

const SASS_PACKAGE_RE = /^.*node_modules[\\/]sass(?:-embedded)?(?=[\\/])/;

const require = createRequire(realPath(process.argv[1] ?? ''));
const { folder, builds }: ProbeSettings = JSON.parse(process.env[PROBE_VARIABLE] ?? '{}');

function save(index: number, description: ConfigDescription | BuildDescription): void {
	writeFileSync(path.join(folder, `${index}.json`), JSON.stringify(description));
}

/** Whatever is outside the copy of the project is the user's own. */
function refuseOutside(file: string): void {
	let existing = file;
	while (!existsSync(existing)) existing = path.dirname(existing);
	if (isInside(process.cwd(), realPath(existing))) return;
	console.error(`ERROR: the build writes outside the project's folder, to ${path.relative(process.cwd(), file)}.`);
	process.exit(1);
}

/** Node lists no ES modules, so a config is also looked for by its name. */
function configFiles(): string[] {
	const named = [...process.argv.map((arg) => arg.replace(/^--config=/, '')), ...readdirSync('.')];
	const files = [...Object.keys(require.cache), ...named.filter((name) => /webpack.*\.[cm]?[jt]s$/.test(name))];
	return files
		.map((file) => path.resolve(file))
		.filter((file) => isInside(process.cwd(), file) && !isDependency(file) && path.basename(file) !== 'package.json')
		.map((file) => path.relative(process.cwd(), file));
}

function observe(config: Configuration, index: number): void {
	const settings = describeConfig(config);
	refuseOutside(path.resolve(settings.outDir));
	const apply = ({ hooks }: Compiler): void => {
		const imports: Imports = new Map();
		hooks.thisCompilation.tap('probe', ({ hooks: { finishModules }, moduleGraph }) =>
			finishModules.tap('probe', (modules) => {
				for (const module of modules) imports.set(module, [...moduleGraph.getIncomingConnections(module)]);
			}),
		);
		hooks.emit.tap({ name: 'probe', stage: -Infinity }, ({ assets, compiler }) => {
			for (const name of Object.keys(assets)) refuseOutside(path.resolve(compiler.outputPath, name));
		});
		hooks.done.tap('probe', ({ compilation }) => {
			const [sassFolder] = Object.keys(require.cache).flatMap((file) => SASS_PACKAGE_RE.exec(file) ?? []);
			save(index, { ...settings, ...describeBuild(compilation, imports), sassFolder, configFiles: configFiles() });
		});
	};
	// A file that is not written again would not count as output.
	config.output = { ...config.output, compareBeforeEmit: false };
	config.plugins = [...(config.plugins ?? []), { apply }];
	config.watch = false;
}

const probe: typeof webpack = new Proxy(require('webpack'), {
	apply(target, self, args) {
		const configs: Configuration[] = [args[0]].flat();
		for (const [index, config] of configs.entries()) {
			if (builds) observe(config, index);
			else save(index, describeConfig(config));
		}
		return builds ? Reflect.apply(target, self, args) : process.exit(0);
	},
});

export default probe;
