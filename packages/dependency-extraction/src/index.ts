export { DEPENDENCY_CODES, type DependencyCode } from './codes.ts';
export { dependenciesFeature } from './feature.ts';
export * from './options.ts';

export { createResolver } from './externals/resolve.ts';
export { globalExpression } from './externals/shipped.ts';
