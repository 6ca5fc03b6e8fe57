/** Without a theme they are empty, so that our own diagnostic is the only error. */
export function themeModules(
	stylesheet?: () => string | void,
	tokens?: () => string | void,
): Map<string, () => string> {
	return new Map([
		['virtual:wordpress/theme.css', () => stylesheet?.() ?? ''],
		['virtual:wordpress/tokens', () => tokens?.() ?? 'export const tokens = {}, values = {}; export default tokens;'],
	]);
}
