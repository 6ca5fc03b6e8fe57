import { runIn } from '@unplugin-wordpress/test-projects/installed';
import { installWordPress } from '@unplugin-wordpress/test-projects/wordpress/install';
import { documented } from '../toolchains.ts';
import { inTurns, timed } from './measure.ts';
import { simplePlugin } from './plugins.ts';
import { overhead, showTime } from './rows.ts';

export async function* verify(): AsyncGenerator<string[]> {
	const { wordpress, version } = await installWordPress();
	const vite = documented('vite', ['jsdom@29']);
	const command = vite.command('unplugin-wordpress', 'verify', '--core', wordpress);
	const samplers = [20, 100].map((count) => {
		const root = vite.project(`verify-${count}`, simplePlugin(count));
		runIn(root, vite.buildCommand());
		runIn(root, [...command, '--update']);
		// A block that could not be run is a warning, and would cost no time.
		return () => timed(() => runIn(root, [...command, '--max-warnings', '0']));
	});
	const [twenty = 0, hundred = 0] = await inTurns(samplers, 3);
	yield [`\`verify\`, 20 blocks in ${version}`, showTime(twenty), '', '', ''];
	yield overhead('`verify`, 100 blocks', hundred, '20 blocks', twenty);
}
