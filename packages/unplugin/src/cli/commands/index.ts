import type { Command } from '../command.ts';
import { checkCommand } from './check.ts';
import { createCommand } from './create/index.ts';
import { hooksCommand } from './hooks.ts';
import { manifestCommand } from './manifest.ts';
import { migrateCommand } from './migrate.ts';
import { themeCommand } from './theme.ts';
import { verifyCommand } from './verify.ts';
import { zipCommand } from './zip/index.ts';

/** In the order of the help. */
export const COMMANDS: ReadonlyMap<string, Command> = new Map([
	['create', createCommand],
	['theme', themeCommand],
	['manifest', manifestCommand],
	['check', checkCommand],
	['verify', verifyCommand],
	['hooks', hooksCommand],
	['zip', zipCommand],
	['migrate', migrateCommand],
]);
