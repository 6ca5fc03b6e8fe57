import { UsageError } from '@unplugin-wordpress/core';
import type { CheckAnswer, CheckRequest } from '../check/check.ts';
import { checkWithConfigs } from '../check/with-config.ts';

async function answerTo(request: CheckRequest): Promise<CheckAnswer> {
	try {
		return { diagnostics: await checkWithConfigs(request) };
	} catch (error) {
		if (error instanceof UsageError) return { usageError: error.message };
		throw error;
	}
}

process.once('message', async (request: CheckRequest) => {
	const answer = await answerTo(request);
	// A config may have left a timer or a server running.
	process.send?.({ answer }, () => process.exit());
});
