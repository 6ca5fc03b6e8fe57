export { PluginGroup } from './shared/plugin-group.ts';
