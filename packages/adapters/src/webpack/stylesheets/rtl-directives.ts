import { blankCssComments, STYLESHEET_RE } from '@unplugin-wordpress/core';
import type { Compiler } from 'webpack';
import type { LoaderTask } from '../loader.ts';
import type { Pass } from '../pass.ts';
import { use } from '../rule-set.ts';

/** Compressed Sass and cssnano keep only the comments that start with `!`, and RTLCSS reads its directives in that form too. */
export function keepRtlDirectives({ options }: Compiler, { session }: Pass): void {
	if (session.project.mode !== 'production' || !session.settings.layout?.rtl) return;
	const task: LoaderTask = (source, { resourcePath }) => {
		if (!source.includes('rtl:')) return undefined;
		const code = blankCssComments(source, !resourcePath.endsWith('.css'));
		return { text: source.replace(/\/\*(?=\s*rtl:)/g, (start, at: number) => (code[at] === ' ' ? '/*!' : start)) };
	};
	options.module.rules.push({ enforce: 'pre', test: STYLESHEET_RE, use: use('rtl-directives', task) });
}
