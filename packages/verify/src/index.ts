export { compareSavedMarkup, type MarkupComparison } from './compare.ts';
export { SETUP_FILE } from './editor/editor.ts';
export { findTools } from './project/tools.ts';
export { sampleValue } from './samples.ts';
export { verify } from './verify.ts';
