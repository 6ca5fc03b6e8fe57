import { readFileSync, rmSync } from 'node:fs';
import path from 'node:path';
import { type FileContent, hashContents } from '../files/hash.ts';
import { swapFile } from '../files/swap-file.ts';

/** This file records what each build wrote into an output folder. Only what it lists is ever deleted. */
const RECORD_FILE = 'unplugin-wordpress.json';

/** Format 1 had this name. WordPress.org accepts no hidden file in a plugin. */
const HIDDEN_RECORD_FILE = '.unplugin-wordpress.json';

export const OUTPUT_RECORD_FILES: readonly string[] = [RECORD_FILE, HIDDEN_RECORD_FILE];

/** What a build was asked to make. */
export interface BuildIdentity {
	/** The name of the bundler's config, and its pattern for the file names of entries. */
	name: string;
	features: readonly string[];
	/** The source of each entry, block and copied file, by its name. Both paths start at the output folder. */
	sources: Readonly<Record<string, string>>;
	/** The fingerprint of each bundler's config file in the project, by its name. */
	configs: Readonly<Record<string, string>>;
}

export interface BuildRecord {
	/** Formats 1 and 2 did not record it. */
	identity?: BuildIdentity | undefined;
	/** Format 2 recorded the path of the config file instead, where it was known. */
	config?: string | undefined;
	/** Set for a development build, which is not fit for a release. */
	development?: true | undefined;
	/** What `fingerprintInputs()` gave for a production build, by which `zip` knows a stale one. */
	inputs?: Readonly<Record<string, string>> | undefined;
	/** The fingerprint of each file, by its path in the output folder. */
	files: ReadonlyMap<string, string>;
}

export type NewBuild = BuildRecord & { identity: BuildIdentity };

export type ListedFile = readonly [file: string, fingerprint: string];

export interface OutputRecord {
	builds: readonly BuildRecord[];
	/** Files of earlier builds that are yet to be replaced or removed. After a kill, the next build finds them here. */
	stale: readonly ListedFile[];
}

export function fingerprint(content: FileContent): string {
	return hashContents([content], 12);
}

/** Git may have changed the line endings of a build folder that was committed. That is no edit. */
export function isAsWritten(bytes: Buffer, written: string | undefined): boolean {
	if (fingerprint(bytes) === written) return true;
	const lines = bytes.toString('latin1').split(/\r?\n/);
	return ['\n', '\r\n'].some((ending) => fingerprint(Buffer.from(lines.join(ending), 'latin1')) === written);
}

export function readOutputRecord(outDir: string): OutputRecord {
	const records = OUTPUT_RECORD_FILES.map((name) => readRecordFile(path.join(outDir, name)));
	return { builds: records.flatMap(({ builds }) => builds), stale: records.flatMap(({ stale }) => stale) };
}

/** A record that is missing, damaged or of a later format lists nothing, so nothing is deleted. */
function readRecordFile(file: string): OutputRecord {
	type Files = Record<string, string>;
	try {
		const { format, builds, stale = [] } = JSON.parse(readFileSync(file, 'utf8'));
		const stored: (Omit<BuildRecord, 'files'> & { files: Files })[] =
			format === 1 ? Object.values<Files>(builds).map((files) => ({ files })) : format <= 3 ? builds : [];
		return {
			builds: stored.map(({ identity, config, development, inputs, files }) => ({
				identity: identity && copyOf(identity),
				config,
				development,
				inputs: inputs && { ...inputs },
				files: new Map(Object.entries(files)),
			})),
			stale: format === 3 ? stale.map(([name, print]: ListedFile) => [String(name), print]) : [],
		};
	} catch {
		return { builds: [], stale: [] };
	}
}

/** Copying throws for a field of the wrong type, which shows that the record is damaged. */
function copyOf({ name, features, sources, configs }: BuildIdentity): BuildIdentity {
	const paths = Object.entries(sources).map(([output, source]) => [output, path.posix.normalize(source)]);
	return { name, features: [...features], sources: Object.fromEntries(paths), configs: { ...configs } };
}

export function writeOutputRecord(outDir: string, { builds, stale }: OutputRecord): void {
	const byKey = ([a]: ListedFile, [b]: ListedFile): number => (a < b ? -1 : 1);
	const stored = builds
		.map(({ files, ...build }) => ({ ...build, files: Object.fromEntries([...files].sort(byKey)) }))
		.sort((a, b) => (JSON.stringify(a) < JSON.stringify(b) ? -1 : 1));
	const record = { format: 3, builds: stored, ...(stale.length > 0 && { stale }) };
	swapFile(path.join(outDir, RECORD_FILE), `${JSON.stringify(record, null, '\t')}\n`);
	rmSync(path.join(outDir, HIDDEN_RECORD_FILE), { force: true });
}
