export * from './built-ins.ts';
export * from './commonjs.ts';
export * from './filter.ts';
export * from './rewrite.ts';
export * from './source.ts';
