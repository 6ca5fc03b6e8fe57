import type { Code } from '@unplugin-wordpress/core';
import { minifyTree, parseStylesheet, Prefixer, printStylesheet } from '@unplugin-wordpress/stylesheets';
import type { Root } from 'postcss';
import type { Compiler } from 'webpack';
import { readCode, STYLE_ASSET_RE, writeAsset } from '../assets.ts';
import { PLUGIN_NAME } from '../pass.ts';

const PROBE_ASSET = 'unplugin-wordpress-probe.css';

/**
 * Minifies stylesheets in place of the bundler's default minimizer, which changes the meaning of some CSS. That one
 * still says which prefixes the browsers need. A config that chooses or sets up a CSS minimizer keeps it.
 */
export function minifyStylesheets(compiler: Compiler): void {
	if (choosesCssMinimizer(compiler.options)) return;
	const stage = compiler.webpack.Compilation.PROCESS_ASSETS_STAGE_OPTIMIZE_SIZE;
	const prefixer = new Prefixer();

	compiler.hooks.thisCompilation.tap(PLUGIN_NAME, (compilation) => {
		if (!compiler.options.optimization.minimize) return;
		const parsed: { name: string; code: Code; root: Root }[] = [];
		let probe: ReturnType<Prefixer['probe']>;

		compilation.hooks.processAssets.tap({ name: PLUGIN_NAME, stage: stage - 1 }, () => {
			for (const { name, source, info } of compilation.getAssets()) {
				if (!STYLE_ASSET_RE.test(name) || info.minimized) continue;
				const code = readCode(compilation, name);
				try {
					parsed.push({ name, code, root: parseStylesheet(code.text) });
				} catch {
					// Browsers skip what they cannot parse, so it may work as it is written.
				}
				// Minimizers skip an asset that has this flag.
				compilation.updateAsset(name, source, { ...info, minimized: true });
			}
			probe = prefixer.probe(parsed.map(({ root }) => root));
			if (probe) writeAsset(compilation, PROBE_ASSET, probe.css);
		});
		compilation.hooks.processAssets.tap({ name: PLUGIN_NAME, stage: stage + 1 }, () => {
			probe?.read(compilation.getAsset(PROBE_ASSET)?.source.source().toString() ?? '');
			if (probe) compilation.deleteAsset(PROBE_ASSET);
			for (const { name, code, root } of parsed.splice(0)) {
				prefixer.addTo(root);
				minifyTree(root);
				writeAsset(compilation, name, printStylesheet(root, code));
			}
		});
	});
}

/** Minimizers share no interface, so they are recognised by name. */
function choosesCssMinimizer({ optimization, plugins }: Compiler['options']): boolean {
	const namesOf = (list: readonly unknown[] = []): string[] => list.map((plugin) => plugin?.constructor.name ?? '');
	return (
		optimization.minimizeOptions?.css !== undefined ||
		namesOf(optimization.minimizer).some((name) => /css/i.test(name)) ||
		namesOf(plugins).some((name) => /css.*minimizer/i.test(name))
	);
}
