import { rmSync, symlinkSync } from 'node:fs';
import path from 'node:path';
import { documentedRecipe } from '@unplugin-wordpress/test-projects/installed';
import type { Files } from '@unplugin-wordpress/test-projects/project';
import { documented, Toolchain, wpScripts } from '../toolchains.ts';
import { type Job, measureJobs } from './measure.ts';
import { overhead, speedUp } from './rows.ts';
import { timeSaves } from './watch.ts';

// An admin page that bundles large packages, with three lazy routes. It is for timing builds, and shows nothing useful.

const PACKAGES = [
	'@tanstack/react-query@5.108.9',
	'@wordpress/dataviews@19.1.0',
	'@wordpress/icons@17.0.0',
	'date-fns@4.4.0',
	'react-select@5.10.2',
	'recharts@3.11.3',
	'zod@4.6.7',
];

const SOURCES: Files = {
	'package.json': { name: 'admin-app', private: true },
	'src/index.jsx': `
		import { QueryClient, QueryClientProvider } from '@tanstack/react-query';
		import { createRoot, lazy, Suspense } from '@wordpress/element';
		import { cog } from '@wordpress/icons';
		const routes = [lazy(() => import('./list.jsx')), lazy(() => import('./report.jsx')), lazy(() => import('./settings.jsx'))];
		createRoot(document.body).render(
			<QueryClientProvider client={new QueryClient()}>
				<Suspense fallback={'in the editor'}>{routes.map((Route, index) => <Route key={index} icon={cog} />)}</Suspense>
			</QueryClientProvider>,
		);`,
	'src/list.jsx': `
		import { useQuery } from '@tanstack/react-query';
		import { DataViews } from '@wordpress/dataviews/wp';
		import { format } from 'date-fns';
		export default () => <DataViews uses={[format, useQuery]} />;`,
	'src/report.jsx': `
		import { format, subDays } from 'date-fns';
		import { Line, LineChart, Tooltip, XAxis } from 'recharts';
		export default () => <LineChart uses={[format, subDays]}><Line /><XAxis /><Tooltip /></LineChart>;`,
	'src/settings.jsx': `
		import { check } from '@wordpress/icons';
		import Select from 'react-select';
		import { z } from 'zod';
		export default () => <Select uses={[z.object({ name: z.string() }), check]} />;`,
};

/** Vite alone, with the same packages left out. WordPress could not load its output. */
const BARE_CONFIG = String.raw`
	const external = /^(?:react|react-dom|react\/jsx-runtime|@wordpress\/(?!dataviews|icons).*)$/;
	export default { build: { outDir: 'build', rolldownOptions: { input: 'src/index.jsx', external } } };`;

function adminJob(toolchain: Toolchain, name: string, command: string[], files: Files = {}): Job {
	const root = toolchain.project(name, { ...SOURCES, ...files });
	symlinkSync(path.join(new Toolchain('admin-app', PACKAGES).folder, 'node_modules'), path.join(root, 'node_modules'));
	const prepare = (): void => {
		for (const folder of ['build', 'node_modules/.cache'])
			rmSync(path.join(root, folder), { recursive: true, force: true });
	};
	return { root, command, prepare };
}

export async function* adminBuild(): AsyncGenerator<string[]> {
	const vite = documented('vite');
	const bare = { [documentedRecipe('vite').configFile]: BARE_CONFIG };
	const jobs = {
		ours: adminJob(vite, 'admin', vite.buildCommand()),
		bare: adminJob(vite, 'admin-bare', vite.buildCommand(), bare),
	};
	const cost = await measureJobs(jobs, 5);
	yield overhead('The admin app, Vite, first build', cost('ours'), 'Vite alone', cost('bare'));
}

export async function* adminWatch(): AsyncGenerator<string[]> {
	const [official, vite] = [wpScripts(), documented('vite')];
	const jobs = [
		adminJob(official, 'admin-watch', official.command('wp-scripts', 'start')),
		adminJob(vite, 'admin-watch', vite.command('vite', 'build', '--watch', '--mode', 'development')),
	];
	const [theirs = 0, ours = 0] = await timeSaves(jobs, { source: 'src/index.jsx', built: 'build/index.js' });
	yield speedUp('One saved file in the admin app, `vite build --watch`', ours, '`wp-scripts start`', theirs);
}
