import { findChromium } from '../support/wordpress/chromium.ts';
import { installWordPress } from '../support/wordpress/install.ts';

/** Reports a missing program once, and keeps the first download out of the tests' time limits. */
export async function setup(): Promise<void> {
	findChromium();
	console.info(`Testing on WordPress ${(await installWordPress()).version}.`);
}
