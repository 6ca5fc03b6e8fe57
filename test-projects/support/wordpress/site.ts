import { cpSync, mkdtempSync, readFileSync, realpathSync, rmSync, symlinkSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import path from 'node:path';
import { phpString } from '../php.ts';
import {
	configureSite,
	DATABASE_FOLDER,
	layOutSite,
	LOG_FILE,
	PHP_FOLDER,
	siteEnvironment,
	type SiteOptions,
} from './config.ts';
import { installWordPress } from './install.ts';
import { findPhp, run } from './programs.ts';
import { serve, type Server } from './server.ts';

export interface AddOptions {
	/** Links the folder where it would be copied, so that later builds reach the site. */
	link?: boolean;
}

export interface Post {
	id: number;
	url: string;
}

/** Starts a freshly installed site on loopback, with WordPress's default theme. The caller stops it. */
export async function startSite(options: SiteOptions = {}): Promise<Site> {
	const installation = await installWordPress();
	const root = realpathSync(mkdtempSync(path.join(tmpdir(), 'unplugin-wordpress-site-')));
	layOutSite(root, installation);
	cpSync(installation.database, path.join(root, DATABASE_FOLDER), { recursive: true });
	const site = new Site(root, await serve(root), installation.version);
	site.configure(options);
	return site;
}

export class Site {
	/** Without a final slash. */
	readonly url: string;
	readonly contentDir: string;
	/** As WordPress gives it: `6.6-RC3`, `7.1`. */
	readonly version: string;
	readonly #root: string;
	readonly #server: Server;

	constructor(root: string, server: Server, version: string) {
		this.url = server.url;
		this.contentDir = path.join(root, 'wp-content');
		this.version = version;
		this.#root = root;
		this.#server = server;
	}

	/** Replaces the options that the site started with, from the next request on. */
	configure(options: SiteOptions): void {
		configureSite(this.#root, this.url, options);
	}

	/** Installs and activates a plugin, and gives its folder on the site. */
	async addPlugin(folder: string, slug: string, options: AddOptions = {}): Promise<string> {
		const target = place(folder, path.join(this.contentDir, 'plugins', slug), options);
		await this.php(`
			$slug = ${phpString(slug)};
			$file = array_key_first( get_plugins( "/$slug" ) ) ?? throw new Exception( "$slug has no plugin header." );
			return activate_plugin( "$slug/$file" );`);
		return target;
	}

	/** Installs a theme, and gives its folder on the site. */
	addTheme(folder: string, slug: string, options: AddOptions = {}): string {
		return place(folder, path.join(this.contentDir, 'themes', slug), options);
	}

	async activateTheme(slug: string): Promise<void> {
		await this.php(`
			$theme = wp_get_theme( ${phpString(slug)} );
			return $theme->errors() ?: switch_theme( $theme->get_stylesheet() );`);
	}

	/** Runs code, with or without its `<?php`, on every later request. Returns the file, which a test may delete. */
	addMuPlugin(name: string, code: string): string {
		const file = path.join(this.contentDir, 'mu-plugins', `${path.basename(name, '.php')}.php`);
		writeFileSync(file, withOpeningTag(code));
		return file;
	}

	/**
	 * Runs code in a loaded WordPress as the administrator, and gives what it returns, through JSON.
	 * Rejects on a fatal error or a returned `WP_Error`.
	 */
	async php<Result = unknown>(code: string): Promise<Result> {
		const folder = mkdtempSync(path.join(this.#root, 'evaluate-'));
		const [codeFile, resultFile] = [path.join(folder, 'code.php'), path.join(folder, 'result.json')];
		writeFileSync(codeFile, `${withOpeningTag(code)}\nreturn null;`);
		try {
			await run(findPhp(), [path.join(PHP_FOLDER, 'evaluate.php'), codeFile, resultFile], siteEnvironment(this.#root));
			return JSON.parse(readFileSync(resultFile, 'utf8'));
		} catch (cause) {
			throw new Error(`The code did not finish in WordPress.\n${this.phpNotices().join('\n')}`, { cause });
		}
	}

	/** Publishes a post of this block markup. */
	createPost(markup: string): Promise<Post> {
		return this.php(`
			$post = array( 'post_title' => 'Test post', 'post_status' => 'publish', 'post_content' => ${phpString(markup)} );
			$id   = wp_insert_post( wp_slash( $post ), true );
			return is_wp_error( $id ) ? $id : array( 'id' => $id, 'url' => get_permalink( $id ) );`);
	}

	/** All that PHP has logged since the site started, or since `clearPhpNotices`. Nothing is filtered. */
	phpNotices(): string[] {
		const entries = readFileSync(path.join(this.#root, LOG_FILE), 'utf8').split(/^\[\d\d-\w+-\d{4} .*?\] /m);
		return entries.map((entry) => entry.trim()).filter(Boolean);
	}

	clearPhpNotices(): void {
		writeFileSync(path.join(this.#root, LOG_FILE), '');
	}

	async stop(): Promise<void> {
		await this.#server.stop();
		rmSync(this.#root, { recursive: true, force: true });
	}
}

function place(folder: string, target: string, { link }: AddOptions): string {
	rmSync(target, { recursive: true, force: true });
	if (link) symlinkSync(path.resolve(folder), target);
	else cpSync(folder, target, { recursive: true, filter: (file) => path.basename(file) !== 'node_modules' });
	return target;
}

function withOpeningTag(code: string): string {
	return code.startsWith('<?php') ? code : `<?php ${code}`;
}
