import { round } from '../php-values.ts';

/** Red, green and blue from 0 to 255, and alpha from 0 to 1. */
export type Rgba = readonly [red: number, green: number, blue: number, alpha: number];

const NUMBER = String.raw`([+-]?(?:\d+|\d*\.\d+))`;
const HEX_RE = /^#(?:[\da-f]{3,4}|[\da-f]{6}|[\da-f]{8})$/i;
const DEGREES: ReadonlyMap<string | undefined, number> = new Map([
	['grad', 360 / 400],
	['turn', 360],
	['rad', 360 / (Math.PI * 2)],
]);

/** The legacy and the modern notation of a colour function. Each channel gives a number and a unit. */
function notations(name: string, units: readonly string[]): RegExp[] {
	const channels = units.map((unit) => NUMBER + unit);
	const notation = (separator: string, beforeAlpha: string): RegExp =>
		new RegExp(String.raw`^${name}a?\(\s*${channels.join(separator)}\s*(?:${beforeAlpha}\s*${NUMBER}(%)?\s*)?\)$`, 'i');
	return [notation(String.raw`\s*,\s*`, ','), notation(String.raw`\s+`, '/')];
}

const RGB = notations('rgb', ['(%)?', '(%)?', '(%)?']);
const HSL = notations('hsl', ['(deg|rad|grad|turn)?', '(%)', '(%)']);

const limit = (value: number, most: number): number => Math.min(Math.max(value, 0), most);

/** The colours that a duotone filter can use: hex, `rgb()` and `hsl()`. Matches `WP_Duotone::colord_parse()`. */
export function parseColor(text: string): Rgba | undefined {
	if (HEX_RE.test(text)) {
		const pairs = (text.length <= 5 ? text.replace(/\w/g, '$&$&') : text).match(/\w\w/g) ?? [];
		const [red = 0, green = 0, blue = 0, alpha = 255] = pairs.map((pair) => Number.parseInt(pair, 16));
		return [red, green, blue, round(alpha / 255, 2)];
	}
	const match = [...RGB, ...HSL].map((notation) => notation.exec(text)).find(Boolean);
	if (!match) return undefined;
	const [, first, firstUnit, second, secondUnit, third, thirdUnit, opacity = '1', opacityUnit] = match;
	const alpha = limit(Number(opacity) / (opacityUnit ? 100 : 1), 1);
	if (/^h/i.test(text)) {
		return fromHsl(
			Number(first) * (DEGREES.get(firstUnit) ?? 1),
			limit(Number(second), 100),
			limit(Number(third), 100),
			alpha,
		);
	}
	if (firstUnit !== secondUnit || secondUnit !== thirdUnit) return undefined;
	const channel = (amount: string | undefined): number => limit(Number(amount) / (firstUnit ? 100 / 255 : 1), 255);
	return [channel(first), channel(second), channel(third), alpha];
}

/** By way of HSV and whole degrees, which gives the same last digits as WordPress. */
function fromHsl(degrees: number, saturation: number, lightness: number, alpha: number): Rgba {
	const hue = Math.trunc(degrees) % 360;
	const sector = ((hue > 0 ? hue : hue + 360) / 360) * 6;
	const chroma = saturation * (Math.min(lightness, 100 - lightness) / 100);
	const depth = chroma > 0 ? (((2 * chroma) / (lightness + chroma)) * 100) / 100 : 0;
	const top = (lightness + chroma) / 100;
	const whole = Math.floor(sector);
	const [bottom, falling, rising] = [1, sector - whole, 1 - sector + whole].map((share) => top * (1 - share * depth));
	const wheel = [top, falling, bottom, bottom, rising, top];
	const channel = (offset: number): number => (wheel[(whole + offset) % 6] ?? 0) * 255;
	return [channel(0), channel(4), channel(2), alpha];
}
