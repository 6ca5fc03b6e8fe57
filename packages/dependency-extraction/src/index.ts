export { type AssetRecord, type ModuleDependency, scriptHandles, VERSION_LENGTH } from './assets/record.ts';
export { DEPENDENCY_CODES } from './codes.ts';
export { REFRESH_HANDLE } from './externals/shipped.ts';
export type { AssetPathData, DependencyOptions, ExternalDeclaration } from './options.ts';
export { dependenciesPart } from './part.ts';
