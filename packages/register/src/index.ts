export { blockStylesheetsFeature } from './block-stylesheets.ts';
export { REGISTER_CODES, type RegisterCode } from './codes.ts';
export { registerFeature } from './feature.ts';
export * from './options.ts';
