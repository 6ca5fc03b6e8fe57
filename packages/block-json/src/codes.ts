import { type CodeTable, type Diagnose, diagnoser } from '@unplugin-wordpress/core';

export type BlockFileCode =
	| 'block/missing-file'
	| 'block/outside-project'
	| 'block/empty-stylesheet'
	| 'block/none-found'
	| 'block/output-in-source';

export const BLOCK_FILE_CODES: CodeTable<BlockFileCode> = {
	'block/missing-file': 'error',
	'block/outside-project': 'error',
	'block/empty-stylesheet': 'warning',
	'block/none-found': 'warning',
	'block/output-in-source': 'error',
};

export const diagnose: Diagnose<BlockFileCode> = diagnoser(BLOCK_FILE_CODES);
