import { reload } from './reload.ts';

// An editor has most of WordPress's packages, so a script that imports one more seldom needs a reload.
// A page may hear of the new asset file before or after the script runs.
let hasNewAssetFile = false;
let lacksPackage = false;

export function noteAssetFile(): void {
	hasNewAssetFile = true;
	if (lacksPackage || !window.wp?.blocks) reload();
}

/** `value` is what the page has under a package's global. */
export function notePackage(value: unknown): void {
	if (value !== undefined) return;
	lacksPackage = true;
	if (hasNewAssetFile) reload();
}
