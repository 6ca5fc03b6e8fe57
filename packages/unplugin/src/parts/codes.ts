import { type CodeTable, type Diagnose, diagnoser } from '@unplugin-wordpress/core';

export type EntryCode = 'entry/missing-file';

export const ENTRY_CODES: CodeTable<EntryCode> = { 'entry/missing-file': 'error' };

export const diagnose: Diagnose<EntryCode> = diagnoser(ENTRY_CODES);
