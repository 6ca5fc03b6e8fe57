export { BLOCK_CODES, type BlockCode, noBlocksFound } from './codes.ts';
export { blocksFeature } from './feature.ts';
export * from './options.ts';
export { type BlockManifest, createManifest, manifestFiles } from './output/manifest.ts';
export { blockTypesFeature } from './types/feature.ts';
export { inspectBlocks } from './sources.ts';
