/** Design tokens and element styles that the public site, the calculator and the office share. */
export const BASE_STYLE = `
:root {
  color-scheme: light;
  --paper: #fff;
  --wash: #f5f4f0;
  --rule: #dcdad3;
  --rule-strong: #85837c;
  --ink: #17191c;
  --ink-soft: #575b62;
  --accent: #14508c;
  --accent-wash: #e6eff8;
  --mark: #7a4b00;
  --mark-wash: #fff2cf;
  --good: #17663a;
  --good-wash: #e4f3e9;
  --bad: #ab1f24;
  --bad-wash: #fceceb;
  --sans: -apple-system, BlinkMacSystemFont, "Segoe UI", Roboto, "Helvetica Neue", "Liberation Sans", Arial, sans-serif;
  --serif: Charter, "Bitstream Charter", "Iowan Old Style", Georgia, "Noto Serif", P052, "Liberation Serif", serif;
  --mono: ui-monospace, Menlo, Consolas, "Liberation Mono", monospace;
  --measure: 42rem;
  --page: 76rem;
  --gutter: clamp(1rem, 4vw, 2.5rem);
  --radius: 4px;
}
*, ::before, ::after { box-sizing: border-box; }
html { -webkit-text-size-adjust: 100%; text-size-adjust: 100%; }
body { margin: 0; background: var(--paper); color: var(--ink); font: 1rem/1.5 var(--sans); overflow-wrap: break-word; }
h1, h2 { font-family: var(--serif); font-weight: 700; line-height: 1.12; letter-spacing: -.012em; text-wrap: balance; }
h1 { margin: 0 0 .75rem; font-size: clamp(1.9rem, 1.2rem + 3vw, 3.1rem); }
h2 { margin: 0 0 .6rem; font-size: clamp(1.5rem, 1.2rem + 1.2vw, 2rem); }
h3 { margin: 0 0 .4rem; font-size: 1.15rem; line-height: 1.25; font-weight: 600; }
p { margin: 0 0 .9rem; max-width: var(--measure); }
b, strong { font-weight: 600; }
a { color: var(--accent); text-underline-offset: .18em; text-decoration-thickness: 1px; }
a:hover { text-decoration-thickness: 2px; }
code { font: .875em var(--mono); overflow-wrap: anywhere; }
summary { cursor: pointer; }
:focus-visible { outline: 3px solid var(--accent); outline-offset: 2px; }
[hidden] { display: none !important; }

table { border-collapse: collapse; font-size: .9375rem; line-height: 1.3; font-variant-numeric: tabular-nums; }
caption { padding-bottom: .5rem; text-align: left; font-weight: 600; }
th, td { padding: .45rem .6rem; border-bottom: 1px solid var(--rule); text-align: left; }
th { font-weight: 600; }
thead th, thead td { border-bottom-color: var(--ink); color: var(--ink-soft); font-size: .8125rem; vertical-align: bottom; }
tfoot tr:first-child > * { border-top: 1px solid var(--ink); }
.number { text-align: right; }
td.number { white-space: nowrap; }

button, input, select, textarea { font: inherit; color: inherit; }
input, select, textarea { max-width: 100%; padding: .4rem .55rem; border: 1px solid var(--rule-strong); border-radius: var(--radius); background: var(--paper); }
button, .button { display: inline-block; padding: .45rem .9rem; border: 1px solid var(--rule-strong); border-radius: var(--radius); background: var(--paper); color: var(--ink); font-weight: 500; text-decoration: none; cursor: pointer; }
button:hover, .button:hover { background: var(--wash); }
button.primary, .button.primary { border-color: var(--accent); background: var(--accent); color: var(--paper); }
button:disabled { opacity: .5; cursor: not-allowed; }

.page { max-width: var(--page); margin: 0 auto; padding: 0 var(--gutter); }
.kicker { color: var(--ink-soft); font-size: .8125rem; font-weight: 600; letter-spacing: .06em; text-transform: uppercase; }
.soft { color: var(--ink-soft); }
.note { color: var(--ink-soft); font-size: .875rem; }
.notice { margin: 0 0 1rem; padding: .75rem 1rem; border-left: 4px solid var(--accent); background: var(--accent-wash); }
.notice > :last-child { margin-bottom: 0; }
.notice.good { border-color: var(--good); background: var(--good-wash); }
.notice.warning { border-color: var(--mark); background: var(--mark-wash); }
.notice.bad { border-color: var(--bad); background: var(--bad-wash); }
.scroll { position: relative; overflow-x: auto; }
.unseen { position: absolute; width: 1px; height: 1px; overflow: hidden; clip-path: inset(50%); white-space: nowrap; }
.skip { position: absolute; top: -4rem; left: 1rem; z-index: 9; padding: .5rem 1rem; background: var(--paper); }
.skip:focus { top: .5rem; }

.swatch { width: .72em; height: .72em; margin-right: .45em; flex: none; overflow: visible; }
.half-circle { display: block; width: 100%; height: auto; }
.half-circle text { fill: var(--ink); font-size: 17px; }
.half-circle .size { font: 700 68px var(--serif); font-variant-numeric: lining-nums; }
.half-circle .unit { fill: var(--ink-soft); }
@media (max-width: 36rem) { .half-circle text { font-size: 24px; } }
`;
