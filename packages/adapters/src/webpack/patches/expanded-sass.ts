import type { Compiler } from 'webpack';
import { reportLapsedPatch } from '../../shared/lapsed-patch.ts';
import { type Pass, processAssets } from '../pass.ts';
import { isLoader, replaceLoaders } from '../rule-set.ts';

/**
 * In production, sass-loader compresses by default, which drops RTL directives and a theme's header. This patch makes
 * `style: 'expanded'` the default in the user's rules. Minifying does that work later.
 * https://github.com/webpack/sass-loader/issues/763
 */
export function expandSass(compiler: Compiler, { session, build }: Pass): void {
	let isMissed = false;
	replaceLoaders(compiler, (loader) => {
		const { options = {} } = loader;
		if (!isLoader(loader, 'sass-loader')) return undefined;
		if (typeof options === 'string' || loader.loader?.includes('?')) return void (isMissed = true);
		const given = options['sassOptions'];
		const expanded = (own?: object): object => ({ style: 'expanded', ...own });
		const sassOptions = typeof given === 'function' ? (context: unknown) => expanded(given(context)) : expanded(given);
		// In a `use` that is a function, webpack takes options only with an `ident`.
		return [{ ...(!loader.options && { ident: 'expanded-sass' }), ...loader, options: { ...options, sassOptions } }];
	});
	processAssets(compiler, () => {
		if (!isMissed || session.project.mode !== 'production' || !session.settings.layout?.rtl) return;
		const effect = 'sass-loader compresses, which drops the RTL directives of partials.';
		reportLapsedPatch(build(), effect, 'Give it its options as an object, and not as a query.');
	});
}
