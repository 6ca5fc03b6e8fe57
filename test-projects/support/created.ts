import { symlinkSync } from 'node:fs';
import path from 'node:path';
import { CHECKOUT, runIn } from './installed.ts';
import { createProject } from './project.ts';

const PACKAGES = path.join(CHECKOUT, 'test-projects/node_modules');

/** Runs the checkout's command line, and gives what it prints. */
export function cli(folder: string, ...args: string[]): string {
	return runIn(folder, [process.execPath, path.join(CHECKOUT, 'bin/unplugin-wordpress.js'), ...args]);
}

/** A new project that has the workspace's packages in place of an install, and lasts for the current test. */
export function created(subject: 'plugin' | 'theme', name: string, ...flags: string[]): string {
	const parent = createProject({});
	cli(parent, 'create', subject, name, ...flags);
	symlinkSync(PACKAGES, path.join(parent, name, 'node_modules'), 'junction');
	return path.join(parent, name);
}

export function viteBuild(root: string): string {
	// The scripts in pnpm's .bin folder find their package by a relative path, which does not hold through the link.
	return runIn(root, [process.execPath, path.join(PACKAGES, 'vite/bin/vite.js'), 'build']);
}
