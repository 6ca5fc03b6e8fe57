export { importGlobal } from './bindings.ts';
export { classicLinker } from './classic.ts';
export { Chunk, chunkFile, type LazyStylesheet, type LinkContext, outDirUrl, VERSION_LENGTH } from './chunk.ts';
export { moduleLinker } from './module.ts';
export { asProgram, forEachChild, nameOf, stringValue, topLevelNames, walkReferences } from './syntax.ts';
