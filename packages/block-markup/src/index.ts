export { checkMarkup } from './checks/index.ts';
export { MARKUP_CODES, type MarkupCode } from './codes.ts';
export { applyBlockHooks, saveBlockHooks } from './hooks/index.ts';
export type { BlockHooksOptions, HookContext, HookPosition, HookSite, MarkupBlock } from './hooks/options.ts';
export { markupFeature } from './feature.ts';
export { markupFolders } from './project/folders.ts';
export { listMarkup, MarkupFile } from './project/markup-file.ts';
export type { MarkupOptions } from './project/project.ts';
export { PHP_MARK } from './syntax/php.ts';
export {
	formatHookReport,
	type HookMatch,
	type HookOutcome,
	type HookTrace,
	traceBlockHooks,
	type TracedHook,
} from './trace.ts';
