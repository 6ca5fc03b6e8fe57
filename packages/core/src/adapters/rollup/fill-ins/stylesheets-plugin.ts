import type { AcceptedPlugin } from 'postcss';
import type { Code } from '../../../code/source-map.ts';
import { diagnose } from '../../../diagnostics/codes.ts';
import { wholeFile } from '../../../diagnostics/location.ts';
import { isFile } from '../../../files/paths.ts';
import { SASS_RE, STYLESHEET_RE } from '../../../stylesheets/kinds.ts';
import { withoutQuery } from '../../file-kinds.ts';
import type { Driver } from '../driver.ts';
import type { HostPlugin } from '../host.ts';
import { SassCompiler } from './sass.ts';

/** What another plugin leaves of a stylesheet that it has taken care of. */
const JAVASCRIPT_RE = /^(?:export|import|var|let|const)[\s{]/m;

/** The CSS pipeline that Rollup and Rolldown lack. */
export function stylesheetsPlugin(driver: Driver): HostPlugin {
	const { root } = driver.session.project;
	const sass = new SassCompiler(root);
	let postcssPlugins: Promise<AcceptedPlugin[]> | undefined;

	return {
		name: 'unplugin-wordpress:stylesheets',
		transform: {
			order: 'post',
			filter: { id: STYLESHEET_RE },
			async handler(source, id) {
				if (JAVASCRIPT_RE.test(source)) return null;
				const file = withoutQuery(id);
				const { diagnostics } = driver.build;

				let input: Code = { text: source.replace(/^\uFEFF/, '') };
				if (SASS_RE.test(file)) {
					const compiled = await sass.compile(input.text, file);
					const hint = 'Install it: npm install --save-dev sass-embedded';
					if (!compiled)
						diagnostics.push(diagnose('build/missing-compiler', wholeFile(file), 'Sass is not installed.', hint));
					for (const loaded of compiled?.files ?? []) if (isFile(loaded)) this.addWatchFile(loaded);
					input = compiled?.code ?? { text: '' };
				}

				const { loadPostcssPlugins, runPostcss } = await import('./postcss.ts');
				const plugins = await (postcssPlugins ??= loadPostcssPlugins(root));
				const { code, classes, result } = await runPostcss(input, file, { root, plugins, context: this });
				for (const message of result.messages) {
					if (message.type === 'dependency' || message.type === 'dir-dependency')
						this.addWatchFile(message.file ?? message.dir);
				}
				for (const { text, line = 1, column = 1 } of result.warnings()) {
					diagnostics.push(diagnose('build/stylesheet', { file, line, column }, text, 'Check the stylesheet.'));
				}
				return {
					code: `export default ${JSON.stringify(classes ?? {})};`,
					map: { mappings: '' },
					meta: { compiledStylesheet: code },
					moduleSideEffects: false,
					moduleType: 'js',
				};
			},
		},
		buildEnd: () => sass.close(),
	};
}
