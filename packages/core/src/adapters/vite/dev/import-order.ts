import type { Node } from 'estree';
import type { Plugin } from 'vite';
import { STYLESHEET_RE } from '../../../stylesheets/kinds.ts';
import { asProgram, forEachChild, stringValue } from '../../rollup/link/syntax.ts';
import { fromSpecifier } from './urls.ts';

export interface Imports {
	/** URLs, in the order in which they run. */
	static: string[];
	dynamic: string[];
	hasDefaultExport: boolean;
}

const NONE: Imports = { static: [], dynamic: [], hasDefaultExport: false };

/** Notes what each script imports, and how. Vite's own graph does not tell a lazy import, or a watched file, from others. */
export class ImportOrder {
	readonly #imports = new Map<string, Imports>();

	of(id: string): Imports {
		return this.#imports.get(id) ?? NONE;
	}

	plugin(): Plugin {
		const all = this.#imports;
		return {
			name: 'unplugin-wordpress:import-order',
			transform: {
				order: 'post',
				filter: { id: { exclude: [STYLESHEET_RE, /[?&](?:direct|raw)\b/] } },
				handler(code, id) {
					const { body } = asProgram(this.parse(code));
					const sourceOf = (node: Node): string[] => {
						const specifier = 'source' in node && node.source ? stringValue(node.source) : undefined;
						return specifier?.startsWith('/') ? [fromSpecifier(specifier, this.environment.config)] : [];
					};
					const dynamic: string[] = [];
					const visit = (node: Node): void => {
						if (node.type === 'ImportExpression') dynamic.push(...sourceOf(node));
						forEachChild(node, visit);
					};
					if (/\bimport\s*\(/.test(code)) body.forEach(visit);
					all.set(id, { static: body.flatMap(sourceOf), dynamic, hasDefaultExport: body.some(exportsDefault) });
				},
			},
		};
	}
}

function exportsDefault(node: Node): boolean {
	if (node.type !== 'ExportNamedDeclaration') return node.type === 'ExportDefaultDeclaration';
	return node.specifiers.some(({ exported }) => exported.type === 'Identifier' && exported.name === 'default');
}
