import { type Code, globalIn, joinCode, type ScriptFormat } from '@unplugin-wordpress/core';
import { Bindings, importGlobal } from './bindings.ts';
import type { LinkContext } from './context.ts';
import type { EsModule } from './es-module.ts';
import { createUrls } from './runtime.ts';
import { LAZY, LINKED } from './shake.ts';
import { classicUrlEdits, outDirUrl, URLS } from './urls.ts';

/** The variable through which the first function of a split script hands its exports to the second. */
export const LIBRARY = '$wlibrary';

const quote = JSON.stringify;

export interface FunctionOptions {
	format: ScriptFormat;
	file: string;
	/** Set where the function takes the runtime's link, through which it imports from other segments. */
	link?: {
		/** Whether an export is for other segments. */
		offers(name: string): boolean;
		importLazily(specifier: string, link: string): string;
		/** Makes the function a generator, which offers its exports at once and runs when `link.run()` is called. */
		isDeferred: boolean;
	};
	/** Whether the function is one of the two of a split script, which need no runtime. */
	isSplit?: boolean;
	/** The property of `window` that takes the other exports. */
	global?: string | undefined;
}

export interface LinkedFunction {
	code: Code;
	/** The statements that have to stand outside it, which only a script module has. */
	imports: string;
}

/** Turns an ES module into a function expression, in which each import is read from a global or from the link. */
export function toFunction(module: EsModule, options: FunctionOptions, context: LinkContext): LinkedFunction {
	const { format, file, link, global, isSplit } = options;
	const { syntax, prefix } = module;
	const linkName = `${prefix}l`;
	const bindings = new Bindings(module, context);
	let imports = '';
	for (const [index, { source }] of syntax.imports.entries()) {
		const external = source.startsWith(LINKED) ? undefined : context.external(source, format);
		if (source.startsWith(LINKED)) bindings.alias(source, isSplit ? LIBRARY : linkName, isSplit ? 'getters' : 'object');
		else if (external?.kind === 'global') bindings.bindGlobal(source, globalIn(format, external.expression));
		// A classic script cannot import a module. The build fails over that, so the value never matters.
		else if (format === 'classic') bindings.bindGlobal(source, 'undefined');
		else {
			imports += `import*as ${prefix}m${index} from${quote(external?.id ?? source)};`;
			bindings.alias(source, `${prefix}m${index}`);
		}
	}

	const importEdits = syntax.dynamicImports.map(({ source, start, end }) => {
		const isLazy = link && source.startsWith(LAZY);
		return { start, end, text: isLazy ? link.importLazily(source, linkName) : importExternal(source, format, context) };
	});
	const urlEdits = format === 'classic' ? classicUrlEdits({ syntax, file }) : [];
	const publicPath = format === 'classic' ? `${URLS}.folder` : declarePublicPath(bindings, file, context);
	const body = bindings.rewrite([...syntax.exportEdits, ...urlEdits, ...importEdits], publicPath);

	const exported = Array.from(syntax.exports, ([name, value]) => ({
		name,
		value: typeof value === 'string' ? value : bindings.read(value),
	}));
	const offered = exported.filter(({ name }) => isSplit || link?.offers(name));
	const getters = `{${offered.map(({ name, value }) => `${name}:()=>${value}`).join(',')}}`;
	const offer = offered.length === 0 ? '' : isSplit ? `${LIBRARY}=${getters};` : `${linkName}.bind(${getters});`;
	const stars = global === undefined ? [] : syntax.starExports.map((source) => bindings.read({ source, name: '*' }));
	const own = exported.filter((item) => !offered.includes(item));
	const publish = global === undefined ? '' : `;window[${quote(global)}]=${moduleObject(own, stars)};`;

	const urls = body.text.includes(URLS) ? `var ${URLS}=${link ? linkName : urlsExpression(file, context)};` : '';
	const isAsync = module.hasTopLevelAwait();
	const parameters = `(${link ? linkName : ''})`;
	const signature = (isAsync ? 'async ' : '') + (link?.isDeferred ? `function*${parameters}` : `${parameters}=>`);
	const declarations = urls + bindings.declarationsFor(offer, publish, body.text);
	const head = `${signature}{"use strict";${declarations}${offer}${link?.isDeferred ? 'yield;' : ''}`;
	// With a top-level `await`, the next script would run before the end.
	const [before, after] = isAsync ? [publish, ''] : ['', publish];
	return { imports, code: joinCode([head + before, body, `\n${after}}`]) };
}

/** A module knows its own URL, so to assign the variable changes nothing in other files. Returns the variable. */
export function declarePublicPath(bindings: Bindings, file: string, { base }: LinkContext): string {
	return bindings.declare(
		'p',
		base === undefined ? `new URL(${quote(outDirUrl(file))},import.meta.url).href` : quote(base),
	);
}

export function importExternal(specifier: string, format: ScriptFormat, context: LinkContext): string {
	const external = context.external(specifier, format);
	return external?.kind === 'global'
		? importGlobal(globalIn(format, external.expression))
		: `import(${quote(external?.id ?? specifier)})`;
}

/** Makes the runtime's `Urls` in a classic script. The script's own URL is known only while it first runs. */
export function urlsExpression(file: string, { base, urlGlobal }: LinkContext): string {
	const own = `new URL(${quote(outDirUrl(file))},document.currentScript&&document.currentScript.src||document.baseURI).href`;
	return `(${createUrls})(${base === undefined ? (urlGlobal ? `self.${urlGlobal}||` : '') + own : quote(base)})`;
}

/** An object of live exports, marked so that any bundler's default import takes `default` from it. */
function moduleObject(exports: readonly { name: string; value: string }[], stars: readonly string[]): string {
	const passedOn = stars.map((all) => `...(({default:_,...rest})=>rest)(${all})`);
	const getters = exports.map(({ name, value }) => `get ${quote(name)}(){return ${value}}`);
	const marks = '{__esModule:{value:true},[Symbol.toStringTag]:{value:"Module"}}';
	return `Object.defineProperties({${[...passedOn, ...getters].join(',')}},${marks})`;
}
