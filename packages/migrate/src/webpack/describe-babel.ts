import { createRequire } from 'node:module';
import path from 'node:path';
import { isDependency, readSource } from '@unplugin-wordpress/core';
import type { NormalModule } from 'webpack';
import type { BuildDescription } from './description.ts';
import { entriesOf, field, listOf, loaderName, textsOf } from './inspect.ts';

interface Babel {
	loadPartialConfig(options: object): unknown;
	transformSync(code: string, options: object): { code: string };
}

/** A file of the project that Babel compiles. */
interface Source {
	babel: Babel;
	options: { filename: string };
}

/** Presets and plugins that do only what Vite does by itself, such as compiling standard syntax. */
const COVERED_BABEL_RE =
	/^@wordpress\/(?:babel-preset-default|babel-plugin-import-jsx-pragma|warning)$|^@babel\/(?:preset-(?:env|react|typescript)|plugin-(?:syntax|transform|proposal)-(?!decorators).*)$|^babel-plugin-(?:lodash|transform-react-remove-prop-types|transform-class-properties|inline-json-import)$/;

/** Asks the project's Babel which of its plugins Vite would have to run, and what it makes of JSX. */
export function describeBabel(modules: readonly NormalModule[]): BuildDescription['babel'] {
	const sources = modules.flatMap(({ resource, loaders }): Source[] => {
		const use = loaders.find(({ loader }) => loaderName(loader) === 'babel-loader');
		if (!use || isDependency(resource)) return [];
		const own = entriesOf(use.options).filter(([name]) => !/^cache|^customize$|^metadataSubscribers$/.test(name));
		const options = { ...Object.fromEntries(own), filename: resource.replace(/\?.*/, '') };
		return [{ babel: createRequire(use.loader)('@babel/core'), options }];
	});
	const [first] = sources;
	if (!first) return { plugins: [], jsx: '' };

	const options = { ...first.options, filename: path.join(path.dirname(first.options.filename), 'file.jsx') };
	const config = field(first.babel.loadPartialConfig(options), 'options');
	const names = [...listOf(field(config, 'presets')), ...listOf(field(config, 'plugins'))].map(nameOf);
	// The plugin that makes a POT file leaves the code as it is.
	const matters = (name: string): boolean =>
		name.endsWith('makepot') || sources.some((source) => changes(name, source));
	return {
		plugins: names.filter((name) => !COVERED_BABEL_RE.test(name) && matters(name)),
		jsx: compile(first.babel, 'export default <i />;', options) ?? '',
	};
}

function nameOf(item: unknown): string {
	return textsOf(field(item, 'file', 'resolved')).map(loaderName)[0] ?? 'an inline plugin';
}

/** Whether a file comes out otherwise without a plugin or preset. Configs are copied around with ones that nothing uses. */
function changes(name: string, { babel, options }: Source): boolean {
	const config = Object(field(babel.loadPartialConfig(options), 'options'));
	const others = (key: string): unknown[] => listOf(field(config, key)).filter((item) => nameOf(item) !== name);
	const code = readSource(options.filename);
	const without = compile(babel, code, { ...config, plugins: others('plugins'), presets: others('presets') });
	return without === undefined || without !== compile(babel, code, config);
}

function compile(babel: Babel, code: string, options: object): string | undefined {
	try {
		return babel.transformSync(code, options).code;
	} catch {
		// These plugins cannot read the syntax.
		return undefined;
	}
}
