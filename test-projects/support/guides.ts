import { readFileSync } from 'node:fs';
import path from 'node:path';
import { CHECKOUT, readSection, runIn } from './installed.ts';
import { writeFiles } from './project.ts';

/** A guide asks the reader to write a file, whose name is in bold above its code block, or to run a command. */
export type Step = { file: string; text: string } | { command: string };

/** The steps under the given headings of a guide, or all of its steps. */
export function stepsOf(guide: string, headings?: readonly string[]): Step[] {
	const page = `docs/guides/${guide}.md`;
	const markdown = headings
		? headings.map((heading) => readSection(page, heading)).join('')
		: readFileSync(path.join(CHECKOUT, page), 'utf8');
	const blocks = markdown.matchAll(/^(?:\*\*`(.+)`\*\*\n\n)?```(\w+)\n([^]*?)^```/gm);
	return Array.from(blocks).flatMap(([, file, language, text = '']): Step[] => {
		if (file) return [{ file, text }];
		if (language !== 'sh') throw new Error(`A code block in ${page} is neither a file nor a command:\n${text}`);
		return text
			.trim()
			.split('\n')
			.map((command) => ({ command }));
	});
}

/** The files that the steps write. */
export function filesOf(steps: readonly Step[]): Record<string, string> {
	return Object.fromEntries(steps.flatMap((step) => ('file' in step ? [[step.file, step.text]] : [])));
}

/** Does the steps as a reader would in a shell, and returns the folder that the shell ends in. */
export function follow(steps: readonly Step[], start: string, tarball: string): string {
	let folder = start;
	for (const step of steps) {
		if ('file' in step) {
			writeFiles(folder, { [step.file]: step.text });
			continue;
		}
		const command = step.command
			.replace(`/path/to/${path.basename(tarball)}`, '"$0"')
			.replace(/^npx -p/, 'npx --yes --prefer-offline -p')
			.replace(/^npm install/, '$& --no-audit --no-fund --prefer-offline');
		folder =
			runIn(folder, ['sh', '-c', `${command} && pwd`, tarball])
				.trim()
				.split('\n')
				.at(-1) ?? folder;
	}
	return folder;
}
