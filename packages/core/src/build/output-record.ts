import { readFileSync } from 'node:fs';
import path from 'node:path';
import { type FileContent, hashContents } from '../files/hash.ts';
import { isFile, isInside, realPath, relativePath } from '../files/paths.ts';
import { readSource } from '../files/read-text.ts';

/** This file records what each config wrote into an output folder. Only what it lists is ever deleted. */
export const OUTPUT_RECORD_FILE = 'unplugin-wordpress.json';

/** Format 1 had this name. WordPress.org accepts no hidden file in a plugin. */
export const HIDDEN_RECORD_FILE = '.unplugin-wordpress.json';

export const OUTPUT_RECORD_FILES: readonly string[] = [OUTPUT_RECORD_FILE, HIDDEN_RECORD_FILE];

/** Where a config was written. */
export interface ConfigOrigin {
	/** The absolute path of the config file, if it is known. */
	file: string | undefined;
	/** The flags and environment variables that make other builds of one file, such as `--mode admin`. */
	variantOf(file: string): string;
	/** Differs where the options of our plugins do. */
	options?: string;
	/** A file may export several configs. This one starts with the file's nth call of our plugins. */
	index: number;
	/** The number of those calls. */
	calls(): number;
}

/** The last build of one config. */
export interface BuildRecord {
	/** The path of the config file from the output folder, or `''` if it is not known. */
	config: string;
	index: number;
	/** Whatever else tells two builds apart. */
	name: string;
	/** Set for a development build, which `zip` refuses. */
	development?: true | undefined;
	/** The fingerprint of each file, by its path in the output folder. */
	files: ReadonlyMap<string, string>;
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

/** A record that is missing, damaged or of a later format lists nothing, so nothing is deleted. */
export function readOutputRecord(outDir: string): BuildRecord[] {
	type Stored = Omit<BuildRecord, 'files'> & { files: Record<string, string> };
	return OUTPUT_RECORD_FILES.flatMap((name) => {
		try {
			const { format, builds } = JSON.parse(readFileSync(path.join(outDir, name), 'utf8'));
			const migrate = ([owner, files]: [string, Stored['files']]): Stored => ({
				config: '',
				index: 0,
				name: owner,
				files,
			});
			const stored: Stored[] =
				format === 1 ? Object.entries<Stored['files']>(builds).map(migrate) : format === 2 ? builds : [];
			return stored.map((record) => ({
				...record,
				config: String(record.config),
				files: new Map(Object.entries(record.files)),
			}));
		} catch {
			return [];
		}
	});
}

export function printOutputRecord(records: readonly BuildRecord[]): string {
	const builds = records
		.map(({ files, ...owner }) => ({
			...owner,
			files: Object.fromEntries([...files].sort(([a], [b]) => (a < b ? -1 : 1))),
		}))
		.sort((a, b) => a.config.localeCompare(b.config, 'en') || a.index - b.index || a.name.localeCompare(b.name, 'en'));
	return `${JSON.stringify({ format: 2, builds }, null, '\t')}\n`;
}

/** What each place in a config file has been seen to build in this process. An edit to the file starts a new list. */
const buildsByPlace = new Map<string, string[]>();

/**
 * Numbers from 1 the different builds that come from one place, as the steps of a build script do, or the configs
 * that share a plugin. `entries` are those of the bundler's config.
 */
export function turnOf(origin: ConfigOrigin | undefined, entries: readonly object[]): number {
	if (origin?.file === undefined) return 1;
	const place = `${origin.file} ${origin.index} ${fingerprint(readSource(origin.file))}`;
	return numberIn(buildsByPlace, place, fingerprint(origin.options + JSON.stringify(entries)));
}

const outputsByOrigin = new WeakMap<ConfigOrigin, Map<string, string[]>>();

/** Numbers from 1 the outputs of a config that go into one folder under different names. */
export function outputNumber(origin: ConfigOrigin | undefined, outDir: string, entryNames: string): number {
	if (!origin) return 1;
	const outputs = outputsByOrigin.get(origin) ?? new Map<string, string[]>();
	outputsByOrigin.set(origin, outputs);
	return numberIn(outputs, outDir, entryNames);
}

function numberIn(lists: Map<string, string[]>, key: string, item: string): number {
	const list = [...new Set([...(lists.get(key) ?? []), item])];
	lists.set(key, list);
	return list.indexOf(item) + 1;
}

/** Identifies the config of a build, and the earlier builds that it replaces. */
export class BuildOwner {
	readonly identity: Omit<BuildRecord, 'files'>;
	readonly #outDir: string;
	readonly #calls: number;
	/** All that tells builds apart where the config file is not known, as in format 1. */
	readonly #fallbackName: string;

	constructor(
		{ root, outDir }: { root: string; outDir: string },
		origin: ConfigOrigin | undefined,
		{ name, turn, output }: { name: string; turn: number; output: number },
		features: readonly string[],
	) {
		this.#outDir = outDir;
		this.#calls = origin?.calls() ?? 1;
		const outputName = output > 1 ? [`output ${output}`] : [];
		this.#fallbackName = [name, ...features, ...outputName].join(' ').trim();
		const file = origin?.file && realPath(origin.file);
		// The path of a script elsewhere would make the output differ from one machine to the next.
		const isNear = file && (isInside(root, file) || isInside(path.dirname(file), root));
		const names = isNear ? [name, origin.variantOf(file), turn > 1 && `build ${turn}`, ...outputName] : [];
		this.identity = isNear
			? { config: relativePath(outDir, file), index: origin.index, name: names.filter(Boolean).join(' ') }
			: { config: '', index: 0, name: this.#fallbackName };
	}

	/** The config's own last build, and that of a config which has since been renamed or removed. */
	replaces({ config, index, name }: BuildRecord): boolean {
		if (config === '') return name === this.#fallbackName;
		if (config !== this.identity.config) return !isFile(path.resolve(this.#outDir, config));
		return index >= this.#calls || (index === this.identity.index && name === this.identity.name);
	}
}
