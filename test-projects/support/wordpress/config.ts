import { copyFileSync, mkdirSync, readdirSync, symlinkSync, writeFileSync } from 'node:fs';
import path from 'node:path';

export interface SiteOptions {
	/** Constants for wp-config.php, such as `{ SCRIPT_DEBUG: true, WP_ENVIRONMENT_TYPE: 'local' }`. */
	constants?: Record<string, string | number | boolean>;
	/** Such as `'de_DE'`. WordPress's own text stays English, as none of its translations is installed. */
	locale?: string;
	/** Makes the site right-to-left, which a translation of WordPress would otherwise decide. */
	rtl?: boolean;
}

/** The folders that all sites share. */
export interface SharedFiles {
	wordpress: string;
	sqlitePlugin: string;
}

export const ADMIN = { name: 'admin', password: 'password' };

export const PHP_FOLDER: string = path.join(import.meta.dirname, 'php');
export const DATABASE_FOLDER = 'wp-content/database';
export const LOG_FILE = 'debug.log';

/** Makes a document root of links to the shared WordPress, with a wp-content of its own. */
export function layOutSite(root: string, { wordpress, sqlitePlugin }: SharedFiles): void {
	const content = (name: string): string => path.join(root, 'wp-content', name);
	for (const name of ['database', 'mu-plugins', 'plugins', 'themes']) mkdirSync(content(name), { recursive: true });
	linkMissing(wordpress, root);
	linkMissing(path.join(wordpress, 'wp-content/themes'), content('themes'));
	symlinkSync(sqlitePlugin, content('plugins/sqlite-database-integration'));
	copyFileSync(path.join(sqlitePlugin, 'db.copy'), content('db.php'));
	copyFileSync(path.join(PHP_FOLDER, 'offline.php'), content('mu-plugins/offline.php'));
	writeFileSync(path.join(root, 'favicon.ico'), '');
	writeFileSync(path.join(root, LOG_FILE), '');
}

/** Writes the settings that `php/wp-config.php` reads on each request. */
export function configureSite(root: string, url: string, options: SiteOptions): void {
	const constants = {
		WP_HOME: url,
		WP_SITEURL: url,
		WP_CONTENT_DIR: path.join(root, 'wp-content'),
		WP_DEBUG: true,
		WP_DEBUG_LOG: path.join(root, LOG_FILE),
		WP_DEBUG_DISPLAY: false,
		WP_DISABLE_FATAL_ERROR_HANDLER: true,
		WP_HTTP_BLOCK_EXTERNAL: true,
		DISABLE_WP_CRON: true,
		CONCATENATE_SCRIPTS: false,
		DB_NAME: 'wordpress',
		...options.constants,
	};
	writeFileSync(path.join(root, 'site.json'), JSON.stringify({ ...options, constants }));
}

/** Tells the shared wp-config.php which site a PHP process serves. */
export function siteEnvironment(root: string): Record<string, string> {
	return { TEST_SITE_ROOT: root };
}

function linkMissing(from: string, to: string): void {
	const present = new Set(readdirSync(to));
	for (const name of readdirSync(from)) {
		if (!present.has(name)) symlinkSync(path.join(from, name), path.join(to, name));
	}
}
