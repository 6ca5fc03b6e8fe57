import path from 'node:path';
import { stripVTControlCharacters } from 'node:util';
import { createRequire } from 'node:module';

const require = createRequire(import.meta.url);

export const BUNDLERS = ['vite', 'webpack', 'rollup', 'rspack', 'rolldown'] as const;
export type Bundler = (typeof BUNDLERS)[number];

export interface BuildOptions {
	/** Options of `wordpress()`. */
	options?: object;
	/** Other plugins of ours in place of `wordpress()`, given the bundler's entry point. */
	plugins?: (entryPoint: Record<string, (options?: object) => unknown>) => unknown[];
	/** Entries of the bundler's own config. */
	input?: Record<string, string>;
	outDir?: string;
	minify?: boolean;
	sourcemap?: boolean;
	development?: boolean;
	/** Changes the bundler's config. */
	configure?: (config) => void;
}

/** Rejects with all that the bundler reported as errors. */
export type Build = Promise<{ warnings: string[] }>;

/** Builds a project with a real bundler, configured as the docs say. */
export async function build(bundler: Bundler, root: string, options: BuildOptions = {}): Build {
	const warnings: string[] = [];
	const config = await createConfig(bundler, root, options, warnings);
	// Rollup and Rolldown have no mode of their own.
	const environment = process.env.NODE_ENV;
	process.env.NODE_ENV = options.development ? 'development' : 'production';
	try {
		if (bundler === 'vite') await (await import('vite')).build(config);
		else if (bundler === 'webpack' || bundler === 'rspack') {
			const compiler = await createCompiler(bundler, config);
			const stats = await new Promise((resolve, reject) => {
				compiler.run((error, result) => compiler.close(() => (error ? reject(error) : resolve(result))));
			});
			warnings.push(...readStats(stats));
		} else {
			const bundle = await (await import(bundler))[bundler](config);
			await bundle.write(config.output).finally(() => bundle.close());
		}
	} catch (error) {
		throw new Error(stripVTControlCharacters(error.message), { cause: error });
	} finally {
		process.env.NODE_ENV = environment;
	}
	return { warnings: warnings.map(stripVTControlCharacters) };
}

export async function createCompiler(bundler: 'webpack' | 'rspack', config) {
	return bundler === 'webpack' ? require('webpack')(config) : (await import('@rspack/core')).rspack(config);
}

/** Returns the warnings, or throws the errors. */
export function readStats(stats): string[] {
	const { errors, warnings } = stats.toJson({ all: false, errors: true, warnings: true });
	if (errors.length > 0) throw new Error(errors.map(({ message }) => message).join('\n'));
	return warnings.map(({ message }) => message);
}

export async function createConfig(bundler: Bundler, root: string, options: BuildOptions, warnings: string[]) {
	const entryPoint = await import(/* @vite-ignore */ `unplugin-wordpress/${bundler}`);
	// Rollup has no root of its own, and tests share a working folder.
	const withRoot = (name: string) => (given?: object) =>
		entryPoint[name](bundler === 'rollup' ? { root, ...given } : given);
	const api = Object.fromEntries(
		['default', 'dependencyExtraction', 'blockJson', 'themeJson'].map((name) => [name, withRoot(name)]),
	);
	const plugins = options.plugins?.(api) ?? [api.default(options.options)];
	const input =
		options.input &&
		Object.fromEntries(Object.entries(options.input).map(([name, file]) => [name, path.join(root, file)]));
	const outDir = options.outDir && path.resolve(root, options.outDir);
	const settings = {
		minify: !options.development,
		sourcemap: false,
		...options,
		plugins,
		input,
		outDir,
		root,
		warnings,
	};
	const config = await CONFIGS[bundler](settings);
	options.configure?.(config);
	return config;
}

const SWC = {
	jsc: {
		parser: { syntax: 'typescript', tsx: true },
		target: 'es2022',
		transform: { react: { runtime: 'automatic' } },
	},
};

function compilerConfig({ root, plugins, input, outDir, minify, sourcemap, development }, scriptLoader: string) {
	const sass = { implementation: require('sass-embedded'), api: 'modern-compiler', sassOptions: { style: 'expanded' } };
	return {
		context: root,
		mode: development ? 'development' : 'production',
		...(input && { entry: input }),
		output: outDir ? { path: outDir } : {},
		...(sourcemap && { devtool: 'source-map' }),
		optimization: { minimize: minify },
		plugins,
		module: {
			rules: [
				{ test: /\.[jt]sx?$/, exclude: /node_modules/, loader: scriptLoader, options: SWC },
				{ test: /\.s[ac]ss$/, type: 'css/auto', loader: require.resolve('sass-loader'), options: sass },
			],
		},
	};
}

const CONFIGS = {
	async vite({ root, plugins, input, outDir, minify, sourcemap, development, warnings }) {
		const logger = (await import('vite')).createLogger('silent');
		const warn = (message: string) => void warnings.push(message);
		return {
			root,
			configFile: false,
			mode: development ? 'development' : 'production',
			logLevel: 'warn',
			customLogger: { ...logger, warn, warnOnce: warn },
			plugins,
			build: { outDir, minify, sourcemap, rolldownOptions: { input, checks: { pluginTimings: false } } },
		};
	},
	webpack: (settings) => compilerConfig(settings, require.resolve('swc-loader')),
	rspack: (settings) => compilerConfig(settings, 'builtin:swc-loader'),
	async rollup({ plugins, input, outDir, minify, sourcemap, warnings }) {
		const load = async (name: string) => (await import(`@rollup/plugin-${name}`)).default;
		const [resolve, commonjs, swc, terser] = await Promise.all(['node-resolve', 'commonjs', 'swc', 'terser'].map(load));
		const extensions = ['.js', '.jsx', '.ts', '.tsx'];
		return {
			input,
			onwarn: ({ message }) => void warnings.push(message),
			plugins: [
				resolve({ browser: true, extensions }),
				swc({ include: /\.[jt]sx?$/, exclude: /node_modules/, swc: { ...SWC, env: undefined } }),
				commonjs(),
				...plugins,
				minify && terser(),
			],
			output: { dir: outDir, sourcemap },
		};
	},
	rolldown: ({ root, plugins, input, outDir, minify, sourcemap, warnings }) => ({
		cwd: root,
		input,
		checks: { pluginTimings: false },
		onLog: (_, { message }) => void warnings.push(message),
		plugins,
		output: { dir: outDir, minify, sourcemap },
	}),
};
