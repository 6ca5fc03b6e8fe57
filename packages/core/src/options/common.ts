import type { SeverityOverrides } from '../diagnostics/diagnostic.ts';
import type { OptionSchema } from './validate.ts';

/** The options that every plugin takes. */
export interface CommonOptions {
	/**
	 * The WordPress to build for.
	 * @default the `Requires at least` header of the plugin file or style.css, else the newest known
	 * @example '6.8'
	 */
	wordpress?: string | undefined;
	/**
	 * The folder of the plugin or theme, relative to the bundler's root.
	 * @default the bundler's root
	 */
	root?: string | undefined;
	/**
	 * Raises, lowers or silences findings by their code.
	 * @example { 'block/old-api-version': 'off', 'dependencies/missing-export': 'error' }
	 */
	checks?: SeverityOverrides | undefined;
}

export const COMMON_OPTIONS: OptionSchema<CommonOptions> = {
	wordpress: ['string'],
	root: ['string'],
	checks: ['object'],
};
