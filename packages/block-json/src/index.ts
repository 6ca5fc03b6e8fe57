export { BLOCK_CHECK_CODES } from './checks/codes.ts';
export { BLOCK_FILE_CODES } from './codes.ts';
export { type BlockOptions, DEFAULT_MANIFEST, DEFAULT_SOURCE } from './options.ts';
export { createManifest, type Manifest, manifestFiles } from './output/manifest.ts';
export { blocksPart } from './part.ts';
export { findBlockFiles, noBlocksFound, readBlocks } from './sources/find.ts';
export { inspectBlocks } from './sources/inspect.ts';
export { findSource, SCRIPT_EXTENSIONS, type SourceBlock } from './sources/resolve.ts';
