export const SCRIPT_RE: RegExp = /\.[cm]?[jt]sx?$/;

/** Files that are imported for their URL. SVG is apart, since it is also a component. */
export const MEDIA_RE: RegExp = /\.(?:avif|bmp|gif|ico|jpe?g|png|webp|woff2?|eot|[ot]tf|mp[34]|ogg|wav|webm|pdf)$/i;

export const SVG_RE: RegExp = /\.svg$/i;

export const VIRTUAL_RE: RegExp = /^virtual:/;

/** The file of a module id or an asset name. */
export function withoutQuery(id: string): string {
	return id.replace(/\?.*$/, '');
}
