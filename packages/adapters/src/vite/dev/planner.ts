import path from 'node:path';
import { type Build, type Entry, type External, isError, type Session } from '@unplugin-wordpress/core';
import type { UserConfig } from 'vite';
import { Driver, type BundlerTraits } from '../../rollup-family/driver.ts';

const NO_OUTPUT: BundlerTraits = {
	toolFolders: [],
	cssMinify: false,
	sourceMaps: false,
	resolveAssetUrls: (code) => code,
};

/** Reads the project again and again. Modules are served by the last plan without errors. */
export class Planner {
	readonly session: Session;
	readonly #config: UserConfig;
	#driver: Driver;
	#isSound = false;

	constructor(session: Session, config: UserConfig) {
		this.session = session;
		this.#config = config;
		this.#driver = this.#createDriver();
	}

	get build(): Build {
		return this.#driver.build;
	}

	/** Returns the new plan, errors or not. */
	async plan(): Promise<Build> {
		const driver = this.#createDriver();
		const build = await driver.start();
		const isSound = !build.settledDiagnostics().some(isError);
		if (isSound || !this.#isSound) [this.#driver, this.#isSound] = [driver, isSound];
		return build;
	}

	entries(): Entry[] {
		return this.#driver.entries();
	}

	/** One copy of a module serves scripts of both formats. */
	external(request: string): External | undefined {
		return this.build.resolveExternal(request, 'classic') ?? this.build.resolveExternal(request, 'module');
	}

	#createDriver(): Driver {
		const { root = '', input, build } = this.#config;
		const driver = new Driver(this.session, path.resolve(root), NO_OUTPUT);
		driver.takeInput({ input: build?.rolldownOptions?.input ?? input });
		return driver;
	}
}
