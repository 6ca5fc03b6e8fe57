import { type Diagnostic, nearest, ProjectPhp, relativePath, valueAt, wholeFile } from '@unplugin-wordpress/core';
import { diagnose } from './codes.ts';
import { printDifference } from './difference.ts';
import { type Editor, HANGS, type LoadedPage, SETUP_FILE } from './editor/editor.ts';
import { type Fault, INSERTED, type Sample, type Thrown } from './editor/steps.ts';
import type { Build, Script } from './project/build.ts';
import { siteGlobalsOf } from './project/site-globals.ts';
import { locateInSource } from './project/sources.ts';

export interface BlockResult {
	name: string;
	diagnostics: Diagnostic[];
	samples: Sample[];
	/** What could not be run, and why. It has a `hint` if no global, post or answer to a request would help. */
	notRun?: { part: 'script' | 'edit' | 'save'; reason: string; hint?: string };
	/** Whether that part then ran in an editor with stand-ins. */
	ranOnStandIns?: boolean;
}

/** Why a block is not registered. */
type Absence = { cause: string; hint?: string; isFault?: boolean };

/** The errors of React's production build that no site could prevent, by their numbers. */
const REACT_ERRORS: Readonly<Record<string, string>> = {
	31: 'it renders an object, which is no valid child of an element',
	130: 'it renders a component that does not exist, as after a misspelt import',
	300: 'it calls fewer hooks than in its last render',
	301: 'it sets state in every render',
	310: 'it calls more hooks than in its last render',
	321: 'it calls a hook where React allows none',
};

/** Scripts that know nothing of a site. */
const OFFLINE_HANDLE_RE = /^(?:react.*|lodash|wp-(?:blocks|block-editor|components|element|i18n|polyfill|primitives))$/;
/** Ways to the site's data, or to parts of a browser that jsdom may lack, that need no other script. */
const REACHES_OUT_RE =
	/useSetting|usesContext|import\(|\b(?:document|ref|location|navigator)\b|\bwp\.(?!blocks|blockEditor|components|element|i18n|primitives)\w|[=(]\s*window\s*[,;)]/;

/** A global that a script reads or tests for, unless it is a bundler's, a module system's or a debugger's. */
const GLOBAL_RE =
	/\b(?:window|globalThis|self|wp)\??\.(?!__|wpBuildUrl_)([\w$]+)|\btypeof (?!exports|define|module|require|process|global)([a-z]\w{4,})\b(?!\.)/g;

/** Runs a project's blocks in the editor, and tells their faults from what only the lack of a site explains. */
export class BlockJudge {
	readonly #build: Build;
	readonly #page: LoadedPage;
	readonly #php: ProjectPhp;

	constructor(build: Build, page: LoadedPage) {
		this.#build = build;
		this.#page = page;
		this.#php = new ProjectPhp([build.root]);
	}

	/** The blocks that have a block.json, and those that a script tries to register without one. */
	get names(): string[] {
		const { scripts, ready } = this.#page;
		const { blocks } = this.#build;
		// If a block's own script fails to register another name, the diagnostic is that block's.
		const named = [...blocks].flatMap(([name, block]) => (ready.blocks.includes(name) ? [] : block.scripts));
		const tried = [...scripts, ['', ready] as const].flatMap(([file, { registrations }]) =>
			[...registrations.keys()].filter((name) =>
				registrations.get(name) === undefined ? ready.blocks.includes(name) : !named.includes(file),
			),
		);
		return [...new Set([...[...blocks.keys()].filter((name) => !this.#onlyExtendsOthers(name)), ...tried])];
	}

	/** Projects also use a block.json to build filters, styles or variations for other blocks. */
	#onlyExtendsOthers(name: string): boolean {
		const code = this.#scriptsOf(name)
			.map((script) => script.code)
			.join();
		if (
			this.#build.blocks.get(name)?.isUnbuilt ||
			this.#page.ready.blocks.includes(name) ||
			/(?<!['"`]blocks\.)registerBlockType/.test(code)
		)
			return false;
		return /addFilter|register[A-Z]\w/.test(code) || this.#php.uses('register_block_style_handle');
	}

	async run(editor: Editor, name: string): Promise<BlockResult> {
		const result: BlockResult = { name, diagnostics: [], samples: [] };
		if (!this.#page.ready.blocks.includes(name)) {
			const { cause, hint, isFault } = this.#explainAbsence(name);
			if (!isFault || !hint) return { ...result, notRun: { part: 'script', reason: cause, hint } };
			const place = locateInSource(this.#build, name, 'script');
			return {
				...result,
				diagnostics: [diagnose('verify/not-registered', place, `"${name}" is not registered: ${cause}`, hint)],
			};
		}
		const faults: Fault[] = [];
		for (const part of ['save', 'edit'] as const) {
			const answer = await editor.ask(part === 'edit' ? 'mount' : part, name);
			if ('thrown' in answer) {
				result.notRun = { part, reason: answer.thrown.text };
				break;
			}
			faults.push(...answer.output.faults);
			result.samples.push(...answer.output.samples);
		}
		const undeclared = faults.find((fault) => fault.kind === 'undeclared');
		if (undeclared && this.#phpAddsAttributes()) {
			const reason = `it needs the attribute "${undeclared.attribute}", which only PHP may declare`;
			const hint = `Declare it in block.json, or add it with the filter "blocks.registerBlockType" in ${SETUP_FILE}.`;
			return { ...result, samples: [], notRun: { part: 'save', reason, hint } };
		}
		// Many samples show the same fault.
		const keyOf = (fault: Fault): string => JSON.stringify(fault, ['kind', 'part', 'attribute']);
		for (const fault of new Map(faults.toReversed().map((each) => [keyOf(each), each])).values()) {
			const diagnostic = this.explain(name, fault);
			if (diagnostic) result.diagnostics.push(diagnostic);
			else if (
				fault.kind === 'thrown' &&
				(fault.part === 'save' || !result.samples.some(({ label }) => label === INSERTED))
			)
				result.notRun = { part: fault.part, reason: fault.thrown.text };
		}
		return result.notRun?.part === 'save' ? { ...result, samples: [] } : result;
	}

	/** Gives nothing for a fault that a site might not have. */
	explain(name: string, fault: Fault): Diagnostic | undefined {
		const build = this.#build;
		const source = build.blocks.get(name)?.source;
		switch (fault.kind) {
			case 'thrown': {
				const cause = this.#certainCause(name, fault.thrown);
				if (cause === undefined) return undefined;
				const effect =
					fault.part === 'edit' ? 'The editor shows an error in its place' : 'The editor saves no HTML for it';
				const message = `${fault.part}() of "${name}" crashes: ${cause}.`;
				const hint = `${effect}. Check its imports, and that each attribute that it relies on has a default.`;
				return diagnose('verify/crash', locateInSource(build, name, fault.part), message, hint);
			}
			case 'no-block-props': {
				// An `edit` that has the hook may reach it only once the site's data has come.
				const mayWait = (script: Script): boolean =>
					!isOffline(script) &&
					/useBlockProps(?!\.save)/.test(script.code) &&
					this.#page.scripts.get(script.file)?.registrations.size === 1;
				if (this.#scriptsOf(name).some(mayWait)) return undefined;
				const message = `edit() of "${name}" never calls useBlockProps(), so authors cannot select, move or remove the block.`;
				const hint = 'Spread it on the outermost element: <div { ...useBlockProps() }>.';
				return diagnose('verify/missing-block-props', locateInSource(build, name, 'edit'), message, hint);
			}
			case 'undeclared': {
				if (!source) return undefined;
				const declared = valueAt(source.value, ['attributes']);
				const similar = declared instanceof Map ? nearest(fault.attribute, [...declared.keys()]) : undefined;
				const message = `"${name}" sets the attribute "${fault.attribute}", which it does not declare, so the value is never saved.`;
				const hint = similar ? `Did you mean "${similar}"?` : 'Add it to "attributes" in block.json.';
				const place = locateInSource(build, name, 'edit', fault.attribute);
				return diagnose('verify/undeclared-attribute', place, message, hint);
			}
			case 'unstable': {
				const message = `save() of "${name}" gives other markup each time, so the block is invalid when its post is opened again.`;
				const hint = 'Keep the date or the random value in an attribute that edit() sets, or print it in render.php.';
				return diagnose('verify/unstable-save', locateInSource(build, name, 'save'), message, hint);
			}
			case 'invalid': {
				const message = `"${name}" is invalid as soon as it is saved and opened again (${fault.label}).`;
				const hint = `${printDifference(fault.difference)}\nEach attribute has to be read back as it was: compare its "type", "source" and "selector" with what save() prints.`;
				return diagnose('verify/invalid-save', locateInSource(build, name, 'save'), message, hint);
			}
			case 'lost': {
				const { attribute, value, label } = fault;
				const what = attribute ? `the value ${value} of "${attribute}" (${label})` : 'its inner blocks';
				const hint = attribute
					? 'Set only values that fit its "type" and "enum". If it has a "source", save() has to print it where "selector" looks.'
					: 'Return <InnerBlocks.Content /> from save(), even if render.php prints the block.';
				const place =
					(attribute && source?.locate(['attributes', attribute], 'key')) || locateInSource(build, name, 'save');
				return diagnose('verify/lost-content', place, `Saving a post with "${name}" loses ${what}.`, hint);
			}
		}
	}

	#scriptsOf(name: string): Script[] {
		const named = this.#build.blocks.get(name)?.scripts ?? [];
		const { scripts } = this.#page;
		const own = this.#build.scripts.filter(
			({ file }) => named.includes(file) || scripts.get(file)?.registrations.has(name),
		);
		return own.length > 0 ? own : this.#build.scripts.filter(({ code }) => code.includes(name));
	}

	#phpAddsAttributes(): boolean {
		return this.#php.filesWith('block_type').some((tokens) => tokens.some(({ value }) => value === 'attributes'));
	}

	#readsMissingGlobal(scripts: readonly Script[]): boolean {
		const reads = scripts.flatMap(({ code }) => [...code.matchAll(GLOBAL_RE)]);
		return reads.some(([, member, bare = '']) => !this.#page.ready.globals.includes(member ?? bare));
	}

	#certainCause(name: string, { text, lacksImport }: Thrown): string | undefined {
		if (lacksImport) return `${text}, since it is not imported`;
		const scripts = this.#scriptsOf(name);
		if (this.#readsMissingGlobal(scripts)) return undefined;
		const reactError = REACT_ERRORS[/Minified React error #(\d+)/.exec(text)?.[1] ?? ''];
		if (reactError) return reactError;

		const metadata = this.#build.blocks.get(name)?.built.value;
		const isCertain = text.startsWith('TypeError') && scripts.length > 0 && scripts.every(isOffline);
		return isCertain && metadata && !valueAt(metadata, ['usesContext']) && !this.#phpAddsAttributes()
			? text
			: undefined;
	}

	#explainAbsence(name: string): Absence {
		const fault = (cause: string, hint: string): Absence => ({ cause, hint, isFault: true });
		const { blocks, root } = this.#build;
		const block = blocks.get(name);
		if (block?.isUnbuilt) return { cause: 'its script is not built', hint: 'Run the build first.' };
		const scripts = this.#scriptsOf(name);
		const loaded = scripts.flatMap(({ file }) => this.#page.scripts.get(file) ?? []);
		const thrown = loaded.find((script) => script.thrown)?.thrown;
		if (thrown)
			return thrown.lacksImport ? fault(thrown.text, 'Import the name from its package.') : { cause: thrown.text };

		const registrations = new Map([...loaded, this.#page.ready].flatMap((script) => [...script.registrations]));
		const refusal = registrations.get(name);
		const needsSite = this.#readsMissingGlobal(scripts);
		if (refusal !== undefined) {
			// Without a block.json, the title may come from `register_block_type()`.
			const isCertain = !needsSite && (block !== undefined || !refusal.includes('title'));
			return isCertain ? fault(refusal, 'Correct the arguments of registerBlockType().') : { cause: refusal };
		}
		const field = (...keys: string[]): unknown => valueAt(block?.built.value, keys);
		if (
			field('supports', 'autoRegister') ||
			![field('editorScript')].flat().every((item) => String(item).startsWith('file:'))
		)
			return {
				cause: 'no built script registers it, and only PHP knows which script does',
				hint: 'If the block has a script for the editor, name that with "file:" in "editorScript".',
			};
		const [other = '', ...more] = registrations.keys();
		const sharesScript = scripts.some(({ file }) => blocks.get(other)?.scripts.includes(file));
		if (other && more.length === 0 && !sharesScript && !needsSite)
			return fault(`its script registers "${other}"`, 'Pass the name in block.json to registerBlockType().');
		if (needsSite || scripts.some(({ code }) => /registerBlockType|import\(|createElement\([^)]*script/.test(code)))
			return { cause: 'its script registers it only under some condition' };
		const files = scripts.map(({ file }) => relativePath(root, file)).join(' and ');
		return fault(`${files} never calls registerBlockType()`, 'Call it there, or import the file that does.');
	}

	/** The scripts that threw or hung, and that no block answers for. Their blocks may be unknown. */
	#otherFailures(): { script: Script; reason: string }[] {
		const ofBlocks = this.names.flatMap((name) => this.#scriptsOf(name));
		return this.#build.scripts.flatMap((script) => {
			const reason = this.#page.scripts.get(script.file)?.thrown?.text;
			return reason && !ofBlocks.includes(script) ? { script, reason } : [];
		});
	}

	explainOtherScripts(): Diagnostic[] {
		return this.#otherFailures().map(({ script, reason }) => {
			const hint = remedy(this.#missingGlobals([script], reason));
			return diagnose('verify/not-run', wholeFile(script.file), `This script could not be run: ${reason}`, hint);
		});
	}

	/** `ranBefore` tells whether saved-blocks/ has a sample that only the part in question could have made. */
	explainNotRun({ name, notRun, ranOnStandIns }: BlockResult, ranBefore: boolean): Diagnostic[] {
		if (!notRun) return [];
		const { part, reason } = notRun;
		const subject = part === 'script' ? `"${name}"` : `${part}() of "${name}"`;
		const failure = ranOnStandIns ? "could not be run without stand-ins for the site's data" : 'could not be run';
		const outcome = ranBefore ? 'ran when its markup was saved, and no longer does' : failure;
		const code = ranBefore ? 'verify/no-longer-runs' : 'verify/not-run';
		const hint = notRun.hint ?? remedy(this.#missingGlobals(this.#scriptsOf(name), reason));
		return [diagnose(code, locateInSource(this.#build, name, part), `${subject} ${outcome}: ${reason}`, hint)];
	}

	/** The globals to stand in for, or nothing if neither they nor a post could make more blocks run. */
	standInsFor(results: readonly BlockResult[]): string[] | undefined {
		const failures = results.flatMap(({ name, notRun }) =>
			notRun && mayNeedSite(notRun) ? { ...notRun, scripts: this.#scriptsOf(name) } : [],
		);
		const globals = [
			...failures.flatMap(({ scripts, reason }) => this.#missingGlobals(scripts, reason)),
			...this.#otherFailures().flatMap(({ script, reason }) => this.#missingGlobals([script], reason)),
		];
		return globals.length > 0 || failures.some(({ part }) => part === 'edit') ? globals : undefined;
	}

	#missingGlobals(scripts: readonly Script[], reason: string): string[] {
		const names = new Set(scripts.flatMap((script) => siteGlobalsOf(script, this.#php)));
		const undefinedName = /^ReferenceError: (\S+) is not defined/.exec(reason)?.[1];
		// A name that the PHP never mentions may as well be a misspelt variable.
		if (undefinedName && this.#php.prints(undefinedName)) names.add(undefinedName);
		return [...names].filter((name) => !this.#page.ready.globals.includes(name));
	}
}

export function mayNeedSite({ reason, hint }: { reason: string; hint?: string }): boolean {
	return reason !== HANGS && hint === undefined;
}

function remedy(globals: readonly string[]): string {
	if (globals.length === 0)
		return `If it needs a global, a post or an answer of the REST API, supply that in ${SETUP_FILE}.`;
	return `In ${SETUP_FILE}, set ${globals.map((name) => `window.${name}`).join(', ')} to what a site has there.`;
}

function isOffline({ code, handles }: Script): boolean {
	return handles.every((handle) => OFFLINE_HANDLE_RE.test(handle)) && !REACHES_OUT_RE.test(code);
}
