import {
	type HandleOptions,
	type OptionSchema,
	type Resolved,
	UsageError,
	validateOptions,
} from '@unplugin-wordpress/core';

export interface RegisterOptions {
	/**
	 * What the handle of each entry starts with.
	 * @default the `Text Domain` header, else the name in package.json, else the plugin's or theme's name
	 * @example 'acme'
	 */
	handlePrefix?: string | undefined;
	/**
	 * Whole handles, by entry name, for those that others already depend on.
	 * @default {}
	 * @example { admin: 'acme-settings' }
	 */
	handles?: Readonly<Record<string, string>> | undefined;
	/**
	 * The text domain of the scripts.
	 * @default the `Text Domain` header, else the first `textdomain` of a block
	 * @example 'acme'
	 */
	textDomain?: string | undefined;
	/**
	 * Links to a theme's compiled base stylesheet in place of WordPress's inline copy, wherever the two are equal.
	 * @default false
	 */
	cacheStylesheet?: boolean | undefined;
}

const SCHEMA: OptionSchema<RegisterOptions> = {
	handlePrefix: ['string'],
	handles: ['object'],
	textDomain: ['string'],
	cacheStylesheet: ['boolean'],
};

export type ResolvedRegisterOptions = HandleOptions & Resolved<Omit<RegisterOptions, keyof HandleOptions>, never>;

export function resolveRegisterOptions(owner: string, options: RegisterOptions): ResolvedRegisterOptions {
	validateOptions(owner, options, SCHEMA);
	const { handlePrefix, textDomain, cacheStylesheet = false } = options;
	const handles = new Map(Object.entries(options.handles ?? {}));
	for (const [name, handle] of handles) {
		// WordPress takes what follows a question mark for a query string.
		if (typeof handle !== 'string' || !/^[^?]+$/.test(handle)) {
			throw new UsageError(`register.handles["${name}"] must be a handle, such as "acme-settings".`);
		}
	}
	return { handlePrefix, handles, textDomain, cacheStylesheet };
}
