export { applyBlockHooks, saveBlockHooks } from './hooks/index.ts';
export type { BlockHooksOptions, HookContext, HookPosition, HookSite, MarkupBlock } from './hooks/options.ts';
