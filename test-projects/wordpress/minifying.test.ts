import { readFileSync } from 'node:fs';
import { afterAll, beforeAll, expect, test } from 'vitest';
import { BUNDLERS } from '../support/bundlers.ts';
import { buildProject } from '../support/output.ts';
import { launchChromium } from '../support/wordpress/chromium.ts';

const CSS = readFileSync(new URL('fixtures/modern.css', import.meta.url), 'utf8');

const CLASSES = [...new Set(CSS.match(/(?<=\.)[a-z]+(?![\w(])/g)), '10', 'a,', 'sm:top'];
const ELEMENTS = CLASSES.map(
	(name) => `<div class="${name}"><b></b><i title="A , b"><u></u></i><u></u><input></div>`,
).join('');
const BODY = `${ELEMENTS}<main class="dark" dir="rtl">${ELEMENTS}</main>`;

let browser;
beforeAll(async () => void (browser = await launchChromium()));
afterAll(() => browser?.close());

/** Every computed value of every element, custom properties and two pseudo-elements included. */
async function computedStyles(css: string): Promise<string[]> {
	const page = await browser.newPage();
	await page.setContent(`<!doctype html><style>${css}</style>${BODY}`);
	const custom = [...new Set(CSS.match(/--[a-z]+/g))];
	const styles = await page.evaluate((more) => {
		return [...document.body.querySelectorAll('*')].flatMap((element) => {
			const pseudo = { DIV: ['::before'], INPUT: ['::placeholder'] }[element.tagName] ?? [];
			return ['', ...pseudo].map((name) => {
				const style = getComputedStyle(element, name);
				const values = [...style, ...more].map((property) => `${property}: ${style.getPropertyValue(property)}`);
				return `.${element.closest('div')?.className} ${element.tagName}${name}\n${values.join('\n')}`;
			});
		});
	}, custom);
	await page.close();
	return styles;
}

/** The lines that differ, each with its element. */
function differences(actual: string[], expected: string[]): string[] {
	return actual.flatMap((style, at) => {
		if (style === expected[at]) return [];
		const [element, ...lines] = style.split('\n');
		const wanted = new Set(expected[at].split('\n'));
		return lines.filter((line) => !wanted.has(line)).map((line) => `${element} { ${line} }`);
	});
}

let written: Promise<string[]>;

test.each(BUNDLERS)('%s: minified CSS computes to the same styles as its source', async (bundler) => {
	// For other browsers, Autoprefixer would add prefixed properties to the list of a transition.
	const files = { '.browserslistrc': 'last 1 chrome version', 'src/index.js': `import './a.css';`, 'src/a.css': CSS };
	const output = await buildProject(bundler, files);
	const minified = output.text('index.css');
	expect(minified.trim()).not.toContain('\n');
	expect(differences(await computedStyles(minified), await (written ??= computedStyles(CSS)))).toEqual([]);
});

test('the comparison sees a change of meaning', async () => {
	const changed = await computedStyles(CSS.replace('.descendant :first', '.descendant:first'));
	expect(differences(changed, await (written ??= computedStyles(CSS)))).toContain('.descendant B { top: auto }');
});
