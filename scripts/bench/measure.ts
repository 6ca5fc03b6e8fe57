import { type ChildProcess, execFileSync, spawn } from 'node:child_process';
import { once } from 'node:events';
import { setTimeout } from 'node:timers/promises';
import { runIn, userEnvironment } from '@unplugin-wordpress/test-projects/installed';

export interface Job {
	root: string;
	command: readonly string[];
	/** Runs before each sample, and is not timed. */
	prepare?(): void;
}

export interface Cost {
	milliseconds: number;
	megabytes: number;
}

export function median(values: readonly number[]): number {
	return values.toSorted((a, b) => a - b)[Math.floor(values.length / 2)] ?? Number.NaN;
}

export async function timed(work: () => unknown): Promise<number> {
	const start = performance.now();
	await work();
	return performance.now() - start;
}

/** `ROUNDS` takes the place of each suite's own number of timed runs. */
export function roundsOr(usual: number): number {
	return Number(process.env['ROUNDS']) || usual;
}

/** The median of each sampler. They take turns, so that a slow spell of the machine hits them all. */
export async function inTurns(samplers: readonly (() => Promise<number>)[], rounds: number): Promise<number[]> {
	const samples = samplers.map((): number[] => []);
	for (let round = 0; round < rounds; round++) {
		for (const [index, sample] of samplers.entries()) samples[index]?.push(await sample());
	}
	return samples.map(median);
}

/** After a first run that fills the caches. Memory is taken in a run of its own, since sampling it costs time. */
export async function measureJobs<Name extends string>(
	jobs: Record<Name, Job>,
	rounds: number,
): Promise<(name: Name) => Cost> {
	const entries = Object.entries<Job>(jobs);
	const sampled = (sample: (job: Job) => Promise<number>): (() => Promise<number>)[] =>
		entries.map(
			([, job]) =>
				() => (job.prepare?.(), sample(job)),
		);
	const samplers = sampled((job) => timed(() => runIn(job.root, job.command)));
	await inTurns(samplers, 1);
	const times = await inTurns(samplers, roundsOr(rounds));
	const memories = await inTurns(sampled(peakMemory), 1);
	return (name) => {
		const index = entries.findIndex(([key]) => key === name);
		return { milliseconds: times[index] ?? Number.NaN, megabytes: memories[index] ?? Number.NaN };
	};
}

/** In a process group of its own, so that its children can be counted and stopped. */
export function start({ root, command: [program = '', ...args] }: Job): ChildProcess {
	// Watchers stop when their input ends.
	return spawn(program, args, {
		cwd: root,
		env: userEnvironment(),
		stdio: ['pipe', 'ignore', 'ignore'],
		detached: true,
	});
}

export async function stop(child: ChildProcess): Promise<void> {
	if (child.pid === undefined || child.exitCode !== null) return;
	process.kill(-child.pid, 'SIGKILL');
	await once(child, 'exit');
}

/** The largest sum of the resident memory of a job's processes, Sass's among them. */
async function peakMemory(job: Job): Promise<number> {
	const child = start(job);
	let peak = 0;
	while (child.exitCode === null && child.signalCode === null) {
		const processes = execFileSync('ps', ['-A', '-o', 'pgid=,rss='], { encoding: 'utf8' });
		const sizes = processes.matchAll(new RegExp(String.raw`^\s*${child.pid}\s+(\d+)`, 'gm'));
		const total = Array.from(sizes, ([, kilobytes]) => Number(kilobytes)).reduce((sum, size) => sum + size, 0);
		peak = Math.max(peak, total / 1024);
		await setTimeout(15);
	}
	return peak;
}
