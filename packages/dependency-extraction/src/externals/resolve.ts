import type {
	External,
	GlobalExternal,
	ModuleExternal,
	ScriptFormat,
	WordPressVersion,
} from '@unplugin-wordpress/core';
import type { DependencyOptions } from '../options.ts';
import { type Declared, declaredPattern, findDeclared } from './declared.ts';
import { globalExpression } from './globals.ts';
import { shippedModule, shippedPattern, shippedScript } from './shipped.ts';

export function externalFilter(options: DependencyOptions): RegExp {
	// The callbacks are promised every request.
	if (options.requestToExternal || options.requestToExternalModule) return /./;
	return new RegExp([shippedPattern(), ...Object.keys(options.externals ?? {}).map(declaredPattern)].join('|'));
}

/**
 * Decides by the callbacks, then by `externals`, then by what WordPress ships. A package that exists only
 * in the other format is external too: bundling it would give the page a second copy.
 */
export function createResolver(
	options: DependencyOptions,
	version: WordPressVersion,
	modulesLoadScripts: boolean,
): (request: string, format: ScriptFormat) => External | undefined {
	function known(request: string): Declared {
		const declared = findDeclared(request, options.externals ?? {});
		if (declared || options.useDefaults === false) return declared ?? {};
		return { script: shippedScript(request, version), module: shippedModule(request, version) };
	}

	function withHandle(request: string, external: GlobalExternal | undefined): GlobalExternal | undefined {
		return external && { ...external, handle: options.requestToHandle?.(request) || external.handle };
	}

	/** `null` means that the user wants the request bundled. */
	function asScript(request: string): GlobalExternal | null | undefined {
		const answer = options.requestToExternal?.(request);
		const { script } = known(request);
		if (answer === undefined) return withHandle(request, script);
		if (!answer) return null;
		const fallback = options.useDefaults === false ? request : request.replace(/^@wordpress\//, 'wp-');
		const expression = globalExpression([answer].flat());
		return withHandle(request, { kind: 'global', expression, handle: script?.handle ?? fallback });
	}

	function asModule(request: string): ModuleExternal | null | undefined {
		const answer = options.requestToExternalModule?.(request);
		if (answer === null) return null;
		if (!answer) return known(request).module;
		return { kind: 'module', id: answer === true ? request : answer.replace(/^(?:module|import) /, '') };
	}

	function resolve(request: string, format: ScriptFormat): External | undefined {
		const own = format === 'classic' ? asScript(request) : asModule(request);
		if (own !== undefined) return own ?? undefined;
		if (format === 'classic') return known(request).module;
		return (modulesLoadScripts ? asScript(request) : withHandle(request, known(request).script)) ?? undefined;
	}

	const answers = { classic: new Map<string, External | undefined>(), module: new Map<string, External | undefined>() };
	return (request, format) => {
		if (!answers[format].has(request)) answers[format].set(request, resolve(request, format));
		return answers[format].get(request);
	};
}
