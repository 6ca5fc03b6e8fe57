export * from './minify.ts';
export * from './postcss-config.ts';
export * from './prefixes.ts';
export * from './process.ts';
export * from './sass-importer.ts';
export * from './sass-urls.ts';
export * from './sass.ts';
export * from './syntax.ts';
