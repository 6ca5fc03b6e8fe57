import type { Compiler } from 'webpack';
import { isLoader, replaceLoaders } from '../rule-set.ts';

/**
 * In production, sass-loader compresses by default, which drops RTL directives and a theme's header. This patch makes
 * `style: 'expanded'` the default in the user's rules. Minifying does that work later.
 */
export function expandSass(compiler: Compiler): void {
	replaceLoaders(compiler, (loader) => {
		const { options = {} } = loader;
		if (!isLoader(loader, 'sass-loader') || typeof options === 'string' || loader.loader?.includes('?'))
			return undefined;
		const given = options['sassOptions'];
		const expanded = (own?: object): object => ({ style: 'expanded', ...own });
		const sassOptions = typeof given === 'function' ? (context: unknown) => expanded(given(context)) : expanded(given);
		// In a `use` that is a function, webpack takes options only with an `ident`.
		return [{ ...(!loader.options && { ident: 'expanded-sass' }), ...loader, options: { ...options, sassOptions } }];
	});
}
