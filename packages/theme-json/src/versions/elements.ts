import type { Has, Trait } from '@unplugin-wordpress/core';

export interface Element {
	name: string;
	selector: string;
	/** Whether theme.json may style the element's pseudo-classes, such as `:hover`. */
	interactive?: boolean;
	/** Whether the selector goes into `:root :where()`, so that its classes weigh no more than a block's. */
	wrapped?: boolean;
	needs?: Trait;
}

const HEADINGS = ['h1', 'h2', 'h3', 'h4', 'h5', 'h6'];
const CAPTIONED = ['audio', 'embed', 'gallery', 'image', 'table', 'video'];
const TEXT_INPUTS = ['email', 'number', 'password', 'search', 'text', 'tel', 'url'];

/** In the order of their rules. Matches `WP_Theme_JSON::ELEMENTS`. */
export const ELEMENTS: readonly Element[] = [
	{ name: 'link', selector: 'a:where(:not(.wp-element-button))', interactive: true },
	{ name: 'heading', selector: HEADINGS.join(', ') },
	...HEADINGS.map((name) => ({ name, selector: name })),
	{ name: 'button', selector: '.wp-element-button, .wp-block-button__link', interactive: true, wrapped: true },
	{
		name: 'caption',
		selector: ['.wp-element-caption', ...CAPTIONED.map((block) => `.wp-block-${block} figcaption`)].join(', '),
		wrapped: true,
	},
	{ name: 'cite', selector: 'cite' },
	{
		name: 'textInput',
		selector: `textarea, input:where(${TEXT_INPUTS.map((type) => `[type=${type}]`).join(',')})`,
		needs: 'formElements',
	},
	{ name: 'select', selector: 'select', needs: 'formElements' },
];

const ACTIONS = [':hover', ':focus', ':focus-visible', ':active'];
export const LINK_STATES: readonly string[] = [':link', ':any-link', ':visited', ...ACTIONS];

export function elementPseudoClasses(element: Element, has: Has): readonly string[] {
	if (!element.interactive) return [];
	return has('focusVisible') ? LINK_STATES : LINK_STATES.filter((state) => state !== ':focus-visible');
}

export function blockPseudoClasses(block: string, has: Has): readonly string[] {
	if (block === 'core/button' && has('buttonPseudoClasses')) return ACTIONS;
	return block === 'core/navigation-link' && has('navigationStates') ? ACTIONS : [];
}

/** States whose selectors come from `selectors.states` in block.json. */
export function blockCustomStates(block: string, has: Has): readonly string[] {
	return block === 'core/navigation-link' && has('navigationStates') ? ['-current'] : [];
}
