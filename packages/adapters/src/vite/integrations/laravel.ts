import type { UserConfig } from 'vite';
import { listPlugins } from '../../shared/plugin-list.ts';

export function hasLaravel({ plugins }: UserConfig): boolean {
	return listPlugins(plugins).some(({ name }) => name === 'laravel');
}

/** laravel-vite-plugin replaces its placeholder only in modules, and the dev server writes the origin into PHP too. */
export function dropPlaceholderOrigin({ server }: UserConfig): void {
	if (server?.origin?.includes('__laravel_vite_placeholder__')) delete server.origin;
}
