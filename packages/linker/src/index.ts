export { analyseModule, type ModuleSyntax } from './analyse.ts';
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
export { compiles, moduleBody } from './es-module.ts';
export { linkScriptModules } from './module.ts';
export { copyToEditorFrames } from './runtime.ts';
export { chunkFile, outDirUrl, VERSION_LENGTH } from './urls.ts';
