import { toText } from '../php/scalars.ts';
import type { DuotoneFilter } from '../rules/duotone.ts';

const HIDDEN = 'visibility: hidden; position: absolute; left: -9999px; overflow: hidden;';
const GRAYSCALE = '.299 .587 .114 0 0 '.repeat(4);

/**
 * One hidden `<svg>` for each filter, as WordPress prints them in a page's footer. Matches
 * `WP_Duotone::get_filter_svg()`.
 */
export function printDuotoneSvg(filters: readonly DuotoneFilter[]): string {
	return filters.map(printFilter).join('');
}

function printFilter({ id, colors }: DuotoneFilter): string {
	const channels = ['R', 'G', 'B', 'A'].map((channel, index) => {
		const values = colors.map((color) => toText((color[index] ?? 0) / (channel === 'A' ? 1 : 255)));
		return `<feFunc${channel} type="table" tableValues="${values.join(' ')}" />`;
	});
	return [
		`<svg xmlns="http://www.w3.org/2000/svg" viewBox="0 0 0 0" width="0" height="0" focusable="false" role="none" style="${HIDDEN}" >`,
		`<defs><filter id="${id}">`,
		`<feColorMatrix color-interpolation-filters="sRGB" type="matrix" values=" ${GRAYSCALE}" />`,
		`<feComponentTransfer color-interpolation-filters="sRGB" >${channels.join('')}</feComponentTransfer>`,
		'<feComposite in2="SourceGraphic" operator="in" />',
		'</filter></defs></svg>',
	].join('');
}
