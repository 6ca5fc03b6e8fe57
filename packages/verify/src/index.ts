export { compareSavedMarkup, type MarkupComparison } from './compare.ts';
export { findTools, type Tools } from './project/tools.ts';
export { sampleValue } from './samples.ts';
export { type Verification, verify } from './verify.ts';
