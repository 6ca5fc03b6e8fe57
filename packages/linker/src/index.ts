export { importGlobal } from './bindings.ts';
export { Chunk, type EsChunk, readChunks } from './chunk.ts';
export { linkClassicScripts } from './classic.ts';
export type {
	Contents,
	LazyStylesheet,
	LinkContext,
	LinkedFile,
	LinkedScript,
	ShakeRequest,
	ShakeResult,
} from './context.ts';
export { linkScriptModules } from './module.ts';
export { chunkFile, outDirUrl, VERSION_LENGTH } from './urls.ts';
