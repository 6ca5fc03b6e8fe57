export const STYLES: string = `
:root {
	color-scheme: light dark;
	--page: #f6f7f9; --card: #fff; --text: #1b1f27; --muted: #626b7a; --line: #e1e4ea; --inset: #f0f2f5;
	--accent: #3858e9; --good: #1a7f45; --warning: #a15c00; --error: #c62b33;
}
@media (prefers-color-scheme: dark) {
	:root {
		--page: #111317; --card: #1a1d23; --text: #e8eaee; --muted: #98a1b0; --line: #2c313a; --inset: #242830;
		--accent: #8da2ff; --good: #56c987; --warning: #e9b04f; --error: #ff8085;
	}
}
* { box-sizing: border-box; margin: 0 }
body { background: var(--page); color: var(--text); font: 14px/1.5 -apple-system, BlinkMacSystemFont, "Segoe UI", Roboto, Helvetica, Arial, sans-serif }
main { max-width: 1120px; margin: auto; padding: 32px 24px 40px; overflow-wrap: anywhere }
header { display: flex; flex-wrap: wrap; gap: 12px; align-items: end; justify-content: space-between }
h1 { font-size: 28px; line-height: 1.25; letter-spacing: -.02em }
h2 { margin: 26px 0 8px; color: var(--muted); font-size: 12px; letter-spacing: .06em; text-transform: uppercase }
a { color: var(--accent); font-weight: 600 }
b, th { font-weight: 600 }
code, pre { font: 12px/1.6 ui-monospace, Menlo, Consolas, monospace }
pre { padding: 10px 12px; line-height: 1.3; border-radius: 6px; background: var(--inset); overflow: auto }
.muted { color: var(--muted); font-weight: 400 }
.good { --tone: var(--good) } .warning { --tone: var(--warning) } .error { --tone: var(--error) } .idle { --tone: var(--muted) }

.offline { display: none; position: sticky; top: 0; z-index: 1; padding: 8px; background: var(--text); color: var(--page); text-align: center }
.stopped .offline { display: block }
.stopped main { opacity: .45 }
.badges { display: flex; flex-wrap: wrap; gap: 8px }
.badge { padding: 4px 12px; border-radius: 99px; background: color-mix(in srgb, var(--tone) 12%, var(--card)); color: var(--tone); font-weight: 600 }
.badge::before { content: ""; display: inline-block; width: 8px; height: 8px; margin-right: 7px; border-radius: 50%; background: currentColor }

.card, .table, .rows { border: 1px solid var(--line); border-radius: 10px; background: var(--card) }
.stack, .card { display: grid; grid-template-columns: 100%; gap: 8px }
.card { gap: 6px; padding: 12px 16px 12px 19px; box-shadow: inset 3px 0 var(--tone) }
.hint { white-space: pre-wrap }

.table { overflow: auto }
table { width: 100%; min-width: 760px; border-collapse: collapse; table-layout: fixed }
th, td { padding: 3px 0 3px 16px; text-align: left; vertical-align: baseline }
thead th { padding-block: 8px; color: var(--muted); font-size: 12px; font-weight: 400 }
thead th:first-child { width: 34% } thead th:nth-child(2) { width: 20% }
tbody { border-top: 1px solid var(--line) }
tbody th { padding-top: 10px } tbody th span { margin-left: 6px }
tbody tr:last-child > * { padding-bottom: 10px }
.size { width: 96px; padding: 3px 16px 3px 0; text-align: right; white-space: nowrap; font-variant-numeric: tabular-nums }
.kind { display: inline-block; width: 54px; color: var(--muted); font-size: 12px }
.chip { display: inline-block; margin-bottom: 2px; padding: 0 6px; border-radius: 4px; background: var(--inset); font-size: 11px }

.swatches, .variations { display: grid; grid-template-columns: repeat(auto-fill, minmax(160px, 1fr)); gap: 14px }
figure, figcaption { min-width: 0 }
.value, .sample { display: block; overflow: hidden; text-overflow: ellipsis; white-space: nowrap }
.value { color: var(--muted); font-size: 11px }
.swatch, .look { margin-bottom: 6px; border-radius: 10px; outline: 1px solid #8884; outline-offset: -1px; overflow: hidden }
.swatch { background: repeating-conic-gradient(#ddd 0 25%, #fff 0 50%) 0 0 / 14px 14px }
.swatch div { height: 64px; color: #000 }
.columns { display: grid; grid-template-columns: repeat(auto-fit, minmax(min(420px, 100%), 1fr)); gap: 0 20px }
.rows figure { display: grid; grid-template-columns: 170px minmax(0, 1fr); gap: 16px; align-items: center; padding: 6px 16px }
.rows figure + figure { border-top: 1px solid var(--line) }
.compact figcaption { display: flex; gap: 8px; align-items: baseline; white-space: nowrap }
.compact figure { grid-template-columns: 220px minmax(0, 1fr); padding-block: 4px }
.compact .value { margin-left: auto }
.sample { font-size: 20px; line-height: 1.25 }
.bar { width: 0; max-width: 100%; height: 16px; border-radius: 3px; background: var(--accent) }
.look { display: flex; align-items: center; justify-content: center; gap: 12px; height: 84px; background: #fff; color: #000; font-size: 34px }
.look span { display: grid; grid: repeat(2, 14px) / auto-flow 14px; gap: 4px }
.look span:empty { display: none }
.look i { border-radius: 50%; box-shadow: 0 0 0 1px #8886 }
`;
