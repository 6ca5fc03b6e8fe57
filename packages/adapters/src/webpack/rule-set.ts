import path from 'node:path';
import type { Compiler, RuleSetRule, RuleSetUseFunction, RuleSetUseItem } from 'webpack';
import type { LoaderTask } from './loader.ts';

type Rules = Compiler['options']['module']['rules'];

/** An item of a rule's `use`, in its long form. */
export type Loader = Extract<RuleSetUseItem, { loader?: string }>;

/** The package build puts `loader.ts` beside this code. */
export const LOADER: string = path.join(import.meta.dirname, 'webpack-loader.js');

/** Our loader with a task. `ident` names the task in cache keys. */
export function use(ident: string, task: LoaderTask): Loader[] {
	return [{ loader: LOADER, ident: `unplugin-wordpress-${ident}`, options: { task } }];
}

/** The rules whose `test` takes a file. Rules that only add a step before or after others do not count. */
export function rulesFor(rules: Rules | undefined, file: string): RuleSetRule[] {
	return (rules ?? []).flatMap((rule) => {
		if (!rule || rule === '...' || rule.enforce) return [];
		if (!rule.test) return [...rulesFor(rule.oneOf, file), ...rulesFor(rule.rules, file)];
		const matches = [rule.test]
			.flat()
			.some((test) => (test instanceof RegExp ? file.search(test) >= 0 : typeof test === 'function' && test(file)));
		return matches ? [rule] : [];
	});
}

export function everyRule(rules: Rules | undefined): RuleSetRule[] {
	return (rules ?? []).flatMap((rule) =>
		rule && rule !== '...' ? [rule, ...everyRule(rule.oneOf), ...everyRule(rule.rules)] : [],
	);
}

/** The loaders of a rule, in whichever form it has them. */
export function loadersOf({ loader, options, use: items }: RuleSetRule): (Loader | RuleSetUseFunction)[] {
	if (loader) return [{ loader, ...(options && { options }) }];
	return [items].flat().flatMap((item) => (typeof item === 'string' ? { loader: item } : item || []));
}

/** Whether a loader is that of a package, named as such or by its path. */
export function isLoader(item: Loader | RuleSetUseFunction, name: string): boolean {
	return typeof item === 'object' && (item.loader ?? '').split(/[\\/?]/).includes(name);
}

/** Replaces loaders in all rules. `replace` gives nothing to keep one. The config's objects may be shared, and are copied. */
export function replaceLoaders({ options }: Compiler, replace: (loader: Loader) => Loader[] | undefined): void {
	const replaceIn = (rule: RuleSetRule): RuleSetUseItem[] =>
		loadersOf(rule).flatMap((item): RuleSetUseItem[] =>
			typeof item === 'function' ? [(data) => replaceIn({ use: item(data) })] : (replace(item) ?? [item]),
		);
	const visit = <Item extends Rules[number]>(rule: Item): Item | RuleSetRule => {
		if (!rule || typeof rule !== 'object') return rule;
		const { loader: _loader, options: _options, ...rest }: RuleSetRule = rule;
		const { use: given, oneOf, rules } = rest;
		// Rspack takes a function only as the whole of `use`.
		if (typeof given === 'function') return { ...rest, use: (data) => replaceIn({ use: given(data) }) };
		const isChanged = loadersOf(rule).some((item) => typeof item === 'function' || replace(item));
		const own = isChanged ? { ...rest, use: replaceIn(rule) } : rule;
		return { ...own, ...(oneOf && { oneOf: oneOf.map(visit) }), ...(rules && { rules: rules.map(visit) }) };
	};
	options.module.rules = options.module.rules.map(visit);
}
