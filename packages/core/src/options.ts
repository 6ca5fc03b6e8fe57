import { UsageError } from './diagnostics/diagnostic.ts';
import { nearest } from './diagnostics/suggest.ts';

type OptionType = 'string' | 'boolean' | 'function' | 'array' | 'object' | 'null';

/** The types that each option accepts. Typed by the options' interface, so that none can be forgotten. */
export type OptionSchema<Options> = { readonly [Name in keyof Options]-?: readonly OptionType[] };

/** Options once their defaults are filled in. Those in `Open` have none, or one that each build reads from the project. */
export type Resolved<Options, Open extends keyof Options> = Pick<Options, Open> & {
	readonly [Name in Exclude<keyof Options, Open>]: NonNullable<Options[Name]>;
};

/** Refuses an unknown option or a value of the wrong type. `owner` names the receiver, as in `wordpress()`. */
export function validateOptions(
	owner: string,
	options: unknown,
	schema: Readonly<Record<string, readonly OptionType[]>>,
): void {
	if (typeof options !== 'object' || options === null || Array.isArray(options)) {
		throw new UsageError(`${owner} takes an object of options, not ${describeKind(typeOf(options))}.`);
	}
	const names = Object.keys(schema);
	for (const [name, value] of Object.entries(options)) {
		const types = Object.hasOwn(schema, name) ? schema[name] : undefined;
		if (!types) {
			const suggestion = nearest(name, names);
			const hint = suggestion ? `Did you mean "${suggestion}"?` : `Its options are ${names.join(', ')}.`;
			throw new UsageError(`${owner} has no option "${name}". ${hint}`);
		}
		if (value !== undefined && !types.some((type) => type === typeOf(value))) {
			const expected = types.map(describeKind).join(' or ');
			throw new UsageError(`The option "${name}" of ${owner} must be ${expected}, not ${describeKind(typeOf(value))}.`);
		}
	}
}

function typeOf(value: unknown): string {
	if (value === null) return 'null';
	return Array.isArray(value) ? 'array' : typeof value;
}

/** A type with its article, as in "an array". */
export function describeKind(type: string): string {
	if (type === 'null' || type === 'undefined') return type;
	return `${/^[aio]/.test(type) ? 'an' : 'a'} ${type}`;
}
