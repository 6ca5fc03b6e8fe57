import os from 'node:os';
import { printTable } from '../table.ts';
import { adminBuild, adminWatch } from './admin-app.ts';
import { builds, extraction, firstBuilds, heavyBuilds, oneBlock, scriptSizeRows } from './builds.ts';
import { cachedStylesheet } from './cached-stylesheet.ts';
import { devServer } from './dev-server.ts';
import { installedSize } from './package.ts';
import { HEAD } from './rows.ts';
import { verify } from './verify.ts';
import { watch } from './watch.ts';
import { manifest, theme } from './wordpress.ts';

const SUITES = {
	admin: adminBuild,
	'admin-watch': adminWatch,
	one: oneBlock,
	builds,
	first: firstBuilds,
	heavy: heavyBuilds,
	bytes: scriptSizeRows,
	extraction,
	watch,
	'dev-server': devServer,
	theme,
	manifest,
	stylesheet: cachedStylesheet,
	verify,
	size: installedSize,
};

const wanted = process.argv.slice(2);
const unknown = wanted.find((name) => !Object.hasOwn(SUITES, name));
if (unknown !== undefined) {
	console.error(`There is no suite "${unknown}". Use some of: ${Object.keys(SUITES).join(' ')}`);
	process.exit(2);
}

const rows: string[][] = [];
for (const [name, suite] of Object.entries(SUITES)) {
	if (wanted.length > 0 && !wanted.includes(name)) continue;
	console.error(`Measuring: ${name}`);
	for await (const row of suite()) {
		rows.push(row);
		console.error(row.join(' | '));
	}
}
printTable(HEAD, rows);
console.info(`\n${os.availableParallelism()} cores of ${os.cpus()[0]?.model}, ${os.type()}, Node ${process.version}`);
