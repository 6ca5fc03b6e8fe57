export { type AssetRecord, type ModuleDependency, scriptHandles } from './assets/record.ts';
export { DEPENDENCY_CODES } from './codes.ts';
export type { AssetPathData, DependencyOptions, ExternalDeclaration } from './options.ts';
export { dependenciesPart } from './part.ts';
