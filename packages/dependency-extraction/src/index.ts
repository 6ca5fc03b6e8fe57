export { DEPENDENCY_CODES, type DependencyCode } from './codes.ts';
export { dependenciesFeature } from './feature.ts';
export * from './options.ts';
export { createResolver, globalExpression } from './externals.ts';
