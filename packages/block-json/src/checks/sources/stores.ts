import {
	type BuiltScript,
	namespaceOf,
	nearest,
	registeredName,
	type SourceBlock,
	textDomains,
} from '@unplugin-wordpress/core';
import { diagnose } from '../../codes.ts';
import type { BuiltBlocks } from './built-blocks.ts';
import { findNamingCalls, type NamingCall } from './calls.ts';
import type { Directive } from './directives.ts';

/** The value of `data-wp-interactive`, plain or as JSON. */
const NAMESPACE_RE = /^(?:([\w/-]+)|\s*\{\s*"namespace"\s*:\s*"([\w/-]+)"\s*\}\s*)$/;
/** The namespace that `@wordpress/create-block` gives every new project. */
const SCAFFOLD_NAMESPACE = 'create-block';

/** Compares the namespaces, actions and callbacks in a block's markup with the stores that its module makes. */
export function checkStores(block: SourceBlock, directives: readonly Directive[], built: BuiltBlocks): void {
	const { sources, output } = built;
	const regions = directives
		.filter(({ name }) => name === 'interactive')
		.map((region) => ({ ...region, namespace: namespaceIn(region.value) }));
	const modules = regions.length > 0 ? built.filesWith(built.scriptsOf(block, 'module'), 'store') : [];
	const code = modules.map(sources.text).join('\n');
	const lacking = directives.filter(({ value }) => !code.includes(functionIn(value) ?? ''));
	const plainlyAgree = lacking.length === 0 && regions.every(({ namespace }) => namespace === onlyStore(code));
	if (modules.length === 0 || plainlyAgree) return;

	const all = output.scripts.filter(({ format }) => format === 'module');
	if (all.some(({ isPartial }) => isPartial)) return;
	const storesIn = (file: string): NamingCall[] => findNamingCalls(file, 'store', '@wordpress/interactivity', sources);
	// With one argument, `store()` only reads a store that something else makes.
	const own = modules.flatMap(storesIn).flatMap(({ name, argumentCount }) => (name && argumentCount > 1 ? [name] : []));

	for (const { file, offset, namespace } of own.length > 0 ? regions : []) {
		if (namespace === undefined || own.includes(namespace) || !isOfProject(namespace, own, built)) continue;
		const calls = built.filesWith(all, 'store').flatMap(storesIn);
		if (calls.some(({ name = namespace }) => name === namespace)) continue;
		// Context and state from PHP need no store, so markup that also uses the module's store may be correct.
		const isReached = regions.some((other) => own.includes(other.namespace ?? ''));
		const isNamed = own.some((name) => sources.text(file).includes(`${name}::`));
		if (isNamed || (isReached && sources.php.hasString(namespace))) continue;

		const message = `No store() has the namespace "${namespace}", so the directives here find no actions or callbacks.`;
		const hint = `The block's module makes the store "${nearest(namespace, own) ?? own[0]}". Use one name in both.`;
		built.report(diagnose('block/missing-store', sources.locate(file, offset), message, hint));
	}

	// A module may add to a store of core's or of another plugin, whose own functions the build does not see.
	const isWhole = regions.every(({ namespace = '' }) => own.includes(namespace) && isOfProject(namespace, [], built));
	if (isWhole) checkFunctions(lacking, code, all, built);
}

/** Reports the actions and callbacks whose names stand nowhere in the modules' sources. `code` is the block's own. */
function checkFunctions(directives: Directive[], code: string, modules: BuiltScript[], built: BuiltBlocks): void {
	const { sources } = built;
	const files = modules.flatMap((script) => [script, ...script.chunks]).flatMap((script) => script.sources);
	for (const { file, offset, value } of directives) {
		const name = functionIn(value) ?? '';
		if (files.some((source) => sources.text(source).includes(name))) continue;
		const meant = nearest(name, code.match(/[\w$]+(?=\s*[(:,])/g) ?? []);
		const hint = meant ? `Did you mean "${meant}"?` : 'Add it to the store, or remove the directive.';
		const message = `No module of the project defines "${value}", so this directive does nothing.`;
		built.report(diagnose('block/invalid-directive', sources.locate(file, offset), message, hint));
	}
}

/** The name in a value such as `actions.toggle`. Unlike state, a function cannot come from PHP. */
function functionIn(value: string | undefined): string | undefined {
	return /^(?:actions|callbacks)\.([\w$]+)$/.exec(value ?? '')?.[1];
}

/** The namespace of the only `store()` in some code. This test of the text spares tokenising most modules. */
function onlyStore(code: string): string | undefined {
	const [call, another] = code.matchAll(/\bstore\s*\(\s*(?:["']([^"']*))?/g);
	return another ? undefined : call?.[1];
}

/** Whether a namespace is like one of the project's names. Any other may be core's or another plugin's. */
function isOfProject(namespace: string, stores: readonly string[], { context }: BuiltBlocks): boolean {
	const vendorOf = (name: string): string => namespaceOf(name) || name;
	const blocks = context.blocks.map(({ document }) => registeredName(document.value));
	const vendors = [...blocks, ...stores, ...textDomains(context).slice(0, 1), SCAFFOLD_NAMESPACE].map(vendorOf);
	if (vendorOf(namespace) === 'core') return false;
	if (vendors.includes(vendorOf(namespace)) || nearest(vendorOf(namespace), vendors)) return true;
	return stores.some((store) => store.endsWith(`/${namespace}`));
}

function namespaceIn(value: string | undefined): string | undefined {
	const [, plain, inJson] = NAMESPACE_RE.exec(value ?? '') ?? [];
	return plain ?? inJson;
}
