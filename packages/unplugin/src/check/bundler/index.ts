export { type BundlerConfig, readBundlerConfigs } from './bundler-config.ts';
export { type ConfigFile, findConfigFiles, identifyConfigFile } from './config-files.ts';
export { dryRun } from './dry-run.ts';
