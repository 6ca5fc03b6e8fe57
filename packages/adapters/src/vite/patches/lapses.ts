import type { Build } from '@unplugin-wordpress/core';
import { reportLapsedPatch } from '../../shared/lapsed-patch.ts';

/** The patches that did not apply. They are applied to the config, before there is a build to report them in. */
export class Lapses {
	readonly #remedies = new Map<string, string | undefined>();

	add(effect: string, remedy?: string): void {
		this.#remedies.set(effect, remedy);
	}

	reportIn(build: Build): void {
		for (const [effect, remedy] of this.#remedies) reportLapsedPatch(build, effect, remedy);
	}
}
