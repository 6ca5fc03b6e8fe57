export { PluginGroup } from './plugin-group.ts';
