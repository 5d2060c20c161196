import { SNIPPET_STYLE } from '../snippet.js';
import { BASE_STYLE } from './base.js';

const ELEMENTS = `
h1, h2, h3, p, li, .party { overflow-wrap: anywhere; }
figure { margin: 0; }
ul, ol { margin: 0; padding: 0; list-style: none; }
.rehearsal { max-width: none; margin: 0; padding: .6rem 1rem; background: var(--mark); color: var(--paper); font-size: 1rem; font-weight: 600; text-align: center; }
.standfirst { max-width: 46rem; text-wrap: pretty; color: var(--ink-soft); font: clamp(1.1rem, 1rem + .6vw, 1.35rem)/1.4 var(--serif); }
main > section + section { margin-top: clamp(3rem, 7vw, 5rem); padding-top: 1rem; border-top: 3px solid var(--ink); }
.lead { font-size: 1.0625rem; }
.party { display: inline-flex; align-items: baseline; max-width: 100%; font-weight: 600; }
.party a, .names a, .slate li a, tbody a { color: var(--ink); text-decoration-color: var(--rule-strong); }
.sign { margin-left: .1em; color: var(--mark); font-weight: 700; line-height: 0; }
.key { margin: .4rem 0 0; color: var(--mark); font-size: .8125rem; }
.figure { font: 700 2.1rem/1.1 var(--serif); font-variant-numeric: lining-nums; }
.bar { display: block; width: 100%; min-width: 0; height: .8rem; }
.measure { display: flex; align-items: center; gap: .7rem; }
.measure > :first-child { flex: none; min-width: 3.4em; text-align: right; white-space: nowrap; }
.measure .bar { flex: 1; width: 0; }
tr > :first-child { padding-left: 0; }
.after { margin-top: 1rem; }
thead th, thead td { position: sticky; top: 0; z-index: 2; background: var(--paper); }
.scroll.fits { overflow: visible; }
.scroll table { border-collapse: separate; border-spacing: 0; }
.scroll tr > :first-child { position: sticky; left: 0; z-index: 1; min-width: 5.5rem; max-width: 45vw; background: var(--paper); text-align: left; }
.scroll thead tr > :first-child { z-index: 3; }
.scroll .party { display: inline-block; position: relative; padding-left: 1.17em; color: var(--ink); overflow-wrap: break-word; }
.scroll .swatch { position: absolute; top: .29em; left: 0; }
.sideways { display: none; }
.overflows + .sideways { display: block; }
.overflows tr > :first-child { border-right: 1px solid var(--rule); }
.counts { margin-bottom: .5rem; }
.counts table { min-width: min(100%, 46rem); font-size: .875rem; }
.counts :is(th, td) { padding: .35rem 0 .35rem .7rem; text-align: right; }
.counts tr > :first-child { padding: .35rem .3rem .35rem 0; }
.counts td { white-space: nowrap; }
.counts tbody th { font-weight: 400; }
.counts tfoot { font-weight: 600; }
.dots { display: flex; flex-wrap: wrap; gap: 2.4px; margin: .1rem 0 .45rem; }
.dots svg { max-width: 100%; stroke-width: 5; stroke-linecap: round; }
.tally { display: flex; flex-wrap: wrap; gap: 0 .75em; color: var(--ink-soft); }
.tally b { color: var(--ink); }
.winners li { padding-left: 1.17em; text-indent: -1.17em; }
.winners .party { display: inline; }
.winners b { color: var(--ink-soft); font-weight: 400; }
.names { margin-left: .3em; }
`;

const FRAME = `
.masthead { border-bottom: 1px solid var(--rule); font-size: .875rem; }
.masthead .page { display: flex; flex-wrap: wrap-reverse; justify-content: space-between; gap: 0 2rem; }
.masthead nav { display: flex; flex-wrap: wrap; gap: 0 1.4rem; }
.masthead nav a { padding: .8rem 0; color: var(--ink); text-decoration: none; }
.masthead nav a:hover { text-decoration: underline; }
.masthead .languages { margin-left: auto; column-gap: .9rem; }
.masthead .languages a { color: var(--ink-soft); }
.masthead .languages [aria-current] { color: var(--ink); font-weight: 600; }
.headline { padding: clamp(1.5rem, 4vw, 2.75rem) 0 .5rem; }
.headline .kicker { max-width: none; margin-bottom: .6rem; }
footer.page { padding-block: 3rem 1.5rem; }
footer p { max-width: none; padding-top: 1rem; border-top: 1px solid var(--rule); }
.masthead .finder { position: relative; flex-wrap: nowrap; justify-content: start; align-items: center; gap: 1rem; padding-bottom: .7rem; }
.finder input { flex: 1; min-width: 0; max-width: 32rem; font-size: 1rem; }
.finder > a { flex: none; padding-block: .4rem; }
.hits { position: absolute; top: 100%; z-index: 8; width: min(32rem, 100% - 2 * var(--gutter)); max-height: 70vh; margin-top: -.5rem; overflow-y: auto; background: var(--paper); box-shadow: 0 4px 16px #0005; }
.hits p { margin: 0; }
.hits p:not(:empty) { padding: .4rem .75rem; }
.hits a { display: block; padding: .5rem .75rem; border-top: 1px solid var(--rule); color: var(--ink); font-size: 1rem; text-decoration: none; outline-offset: -3px; }
.hits a:hover { background: var(--accent-wash); }
.hits small { display: block; color: var(--ink-soft); }
@media screen and (max-width: 36rem) {
  .masthead .page:not(.finder) { flex-direction: column-reverse; flex-wrap: nowrap; }
  .masthead .contents { flex-wrap: nowrap; overflow-x: auto; margin-inline: calc(-1 * var(--gutter)); padding-inline: var(--gutter); border-top: 1px solid var(--rule); white-space: nowrap; }
  .masthead nav a { padding-block: .6rem; outline-offset: -3px; }
  .scroll:not(.fits) { max-height: 75vh; overflow: auto; }
}
@page { margin: 14mm 12mm; }
@media print {
  html { font-size: 12px; }
  .masthead nav, .masthead .finder { display: none; }
  .masthead { border: 0; }
  .page { max-width: none; padding: 0; }
  .rehearsal { border: 2px solid; background: none; color: var(--ink); }
  main > section + section { margin-top: 2rem; }
  h2, h3, h4, .lead { break-after: avoid; }
  tr, .notice { break-inside: avoid; }
  .scroll { overflow: visible; }
  th, td { position: static !important; }
  .counts :is(th, td) { padding: .2rem .3rem; }
}
`;

const RESULT = `
.parliament { display: grid; grid-template-columns: minmax(0, 2fr) minmax(0, 1fr); gap: 1.25rem 2.5rem; align-items: start; }
.parliament figure { position: sticky; top: 1rem; margin-top: 1.5rem; }
.parliament .half-circle { max-height: 27rem; }
.parliament figcaption { text-align: center; }
.standings { width: 100%; }
.standings tbody th, .shifts tbody th { min-width: 6.75rem; }
.standings tr > * { padding-block: .36rem; }
.standings tr > :nth-child(3) { width: 54%; padding: .36rem 0 .36rem 1.1rem; }
.standings .change { display: inline-block; flex: none; min-width: 2.6em; color: var(--ink-soft); font-size: .8125rem; font-weight: 400; text-align: right; }
.note.changes { margin-top: .75rem; }
.standings .seats { font-size: 1.0625rem; font-weight: 700; }
.missed, .missed .seats { color: var(--ink-soft); font-size: .8125rem; font-weight: 400; }
.standings .missed tr > * { padding-block: .15rem; border: 0; }
.missed .party { font-weight: 400; }
.missed .measure > span { min-width: 3.19rem; }
.standings .missed th[colspan] { padding-top: .6rem; }
.decision { margin: 1.75rem 0 0; }
.decision h2 { margin-bottom: .2rem; font: 600 1rem/1.4 var(--sans); letter-spacing: 0; }
.decision p { max-width: 62rem; font-size: .9375rem; }

.cards { display: grid; grid-template-columns: repeat(auto-fill, minmax(min(100%, 18rem), 1fr)); gap: .8rem 2rem; margin-top: 1.5rem; align-items: start; }
.card { min-width: 0; padding-top: .5rem; border-top: 1px solid var(--rule-strong); font-size: .875rem; }
.card:only-child { grid-column: 1 / -1; }
.card header { display: flex; justify-content: space-between; align-items: baseline; gap: 1rem; }
.card header .note { font-size: .8125rem; text-align: right; }
.card h3 { margin-bottom: .2rem; font-size: 1rem; }
`;

const STEPS = `
.step { display: grid; grid-template-columns: minmax(0, 1fr) minmax(0, 2.3fr); gap: .5rem 3rem; margin-top: 2.25rem; padding-top: 1rem; border-top: 1px solid var(--rule); align-items: start; }
.step.wide { grid-template-columns: minmax(0, 1fr); gap: 0; }
.step .kicker { display: block; margin-bottom: .2rem; color: var(--accent); }
.about p { font-size: .9375rem; }
.given { columns: 14rem; column-gap: 2rem; font-size: .875rem; font-variant-numeric: tabular-nums; }
.given li { display: flex; justify-content: space-between; gap: .4rem; padding: .2rem 0; border-bottom: 1px solid var(--rule); break-inside: avoid; overflow-wrap: normal; }
.given span { overflow-wrap: anywhere; }
.detail { grid-column: 1 / -1; min-width: 0; }
:is(.detail, .seated) summary { width: fit-content; padding: .4rem 0; color: var(--accent); font-size: .9375rem; }
.hint { max-width: none; margin-bottom: .3rem; }
.hint .keys { display: none; }
.worked:has(.overflows) .sideways { display: inline; }
@media (hover: hover) { .scripted .hint .keys { display: inline; } }
.worked table { width: 100%; font-size: .875rem; }
.worked th, .worked td { padding: .4rem .5rem; text-align: right; }
.worked td { white-space: nowrap; scroll-margin: 4rem 0 8rem 9rem; }
.rounds { margin: .5rem 0 0; padding-left: 1.4rem; list-style: decimal; font-size: .95rem; overflow-wrap: anywhere; }
.rounds li + li { margin-top: .35rem; }
.several { min-width: 0; }
.worked tr > :first-child { padding-left: 0; }
.worked tbody th { font-weight: 400; }
.worked tr > .nested { padding-left: 1.25rem; }
#step-parties > .worked .overflows tr > :last-child { position: sticky; right: 0; border-left: 1px solid var(--rule); background: var(--paper); }
#step-lists td { border-left: 1px solid #edebe6; }
.worked .votes { color: var(--ink-soft); font-size: .8125rem; }
.worked td b { display: inline-block; min-width: 1.5em; font-size: .9375rem; font-weight: 700; }
.worked .none b { color: var(--ink-soft); font-weight: 400; }
.worked .sign { display: inline-block; width: 0; margin: 0; }
.worked .divisor, .worked .divisors td { background: var(--wash); }
.worked .marked { background: var(--mark-wash); }
.worked td[tabindex] { cursor: pointer; }
.worked td[tabindex]:hover, .worked td.lit { background: var(--accent-wash); }
.worked td.lit { color: var(--accent); font-weight: 700; }
.worked td:focus, .scripted .worked .chosen { outline: 2px solid var(--accent); outline-offset: -2px; }
.worked td:focus-visible, .scripted .worked .chosen:focus-visible { outline-width: 3px; outline-offset: -3px; }
.sum { display: none; }
.readout, .sum { z-index: 3; padding: .6rem 1rem .7rem; background: var(--ink); color: #dfe2e6; font-size: .8125rem; line-height: 1.35; text-align: left; white-space: normal; overflow-wrap: anywhere; }
.readout { margin-top: .6rem; }
.scripted .worked:focus-within .readout { position: sticky; bottom: 0; }
html:not(.scripted) td:focus .sum { display: block; position: fixed; inset: auto 0 0; padding-inline: max(var(--gutter), 50vw - var(--page) / 2 + var(--gutter)); }
:is(.readout, .sum) strong { display: block; color: var(--paper); font-size: clamp(1.0625rem, .95rem + .6vw, 1.375rem); font-weight: 500; }
:is(.readout, .sum) small { font-size: inherit; }
`;

const ANALYSIS = `
.pair { display: grid; grid-template-columns: minmax(0, 7fr) minmax(0, 4fr); gap: 2rem 4rem; margin: 1.5rem 0 1rem; align-items: start; }
.shifts { width: 100%; }
.shifts thead th:is(:nth-child(2), :nth-child(3)) { text-align: right; }
.shifts tr > :last-child { width: 46%; padding-inline: 1.5rem 0; }
.shifts .measure > b { min-width: 2em; }
.ranged .measure > b { min-width: 4.2em; }
.shifts .bar { height: 1.2rem; padding-block: .2rem; background: linear-gradient(var(--rule-strong), var(--rule-strong)) center / 1px 100% no-repeat; }
.lost .bar { background: var(--wash); }
.lost h3 { font-size: .9375rem; }
.lost > div { margin: 1rem 0 1.25rem; }
.lost > div p { margin: .25rem 0; }
.lost b { margin-left: .3rem; }
.changes { display: grid; grid-template-columns: repeat(auto-fill, minmax(min(100%, 20rem), 1fr)); gap: 1.5rem 2.5rem; margin-top: 1.5rem; }
.changes > li { padding-top: .6rem; border-top: 1px solid var(--rule-strong); }
.changes p { margin: 0 0 .4rem; }
.changes p b { display: block; }
.changes ul { margin-bottom: .4rem; font-size: .8125rem; }
.changes ul li { display: grid; grid-template-columns: minmax(0, 1.4fr) repeat(2, minmax(0, 1fr)); gap: 0 .5rem; padding: .2rem 0; border-top: 1px solid var(--rule); }
.changes .party { font-weight: 400; }
.changes .note { font-size: .8125rem; }
.races { margin-top: 2.5rem; }
.races tbody th { min-width: 8rem; }
.files { display: grid; grid-template-columns: repeat(auto-fit, minmax(min(100%, 12.5rem), 1fr)); gap: .75rem; margin: 1.5rem 0 2rem; }
.files li { position: relative; display: flex; flex-direction: column; padding: .9rem 1rem; border: 1px solid var(--rule); border-radius: var(--radius); }
.files li:hover { border-color: var(--accent); background: var(--accent-wash); }
.files a { font-size: 1.0625rem; font-weight: 600; }
.files a::after { content: ""; position: absolute; inset: 0; }
.files p { margin: .3rem 0 0; font-size: .875rem; }
.files .note { margin-top: auto; padding-top: .5rem; font-size: .75rem; }
.fingerprint h3 { font-size: 1rem; }
.fingerprint p { max-width: none; }
#fingerprint { display: block; width: fit-content; margin-bottom: .5rem; padding: .6rem .8rem; background: var(--wash); font-size: 1rem; user-select: all; }
`;

const NARROW = `
@media screen and (max-width: 58rem) {
  .parliament, .pair, .step { grid-template-columns: minmax(0, 1fr); }
  .parliament figure { position: static; margin-top: 0; }
}
@media screen and (max-width: 36rem) {
  .parliament figure { margin-inline: -.6rem; }
  .worked tr > :first-child { min-width: 6.5rem; font-size: .8125rem; }
  #fingerprint { box-sizing: content-box; max-width: 32.5ch; font-size: .875rem; }
  .given { columns: 2; column-gap: 1.25rem; font-size: .8125rem; }
  .files { gap: .4rem; }
  .files li { padding: .5rem .8rem; }
  .files p, .files .note { margin: 0; padding: 0; }
  .standings tr > :nth-child(3) { width: 46%; padding-left: .4rem; }
  .standings tbody th, .shifts tbody th { min-width: min(6.75rem, 50vw - 5rem); }
  .readout { margin-inline: calc(-1 * var(--gutter)); }
  .shifts tr > :last-child { width: 36%; padding-left: .6rem; }
  .shifts th, .shifts td { padding-inline: .3rem; }
  .shifts thead th { font-size: .75rem; }
}
`;

const PRINT = `
@page wide { size: landscape; }
@media print {
  .hint { display: none; }
  .about, summary { break-after: avoid; }
  .changes > li, .pair, .readout, .card, #check { break-inside: avoid; }
  ::details-content { content-visibility: visible; }
  .parliament figure { position: static; }
  .step { display: block; }
  .step.wide, .detail { page: wide; break-before: page; }
  .worked tfoot { display: table-row-group; }
  .worked th, .worked td { padding: .2rem .3rem; outline: 0 !important; }
  .worked td { white-space: normal; }
  .worked td.lit { background: var(--wash); color: inherit; font-weight: 400; }
  .readout, .readout strong { background: none; color: var(--ink); }
  .readout { position: static !important; border: 1px solid var(--rule-strong); }
}
`;

const DETAILS = `
.trail { margin-bottom: .4rem; }
.side { display: grid; grid-template-columns: repeat(auto-fill, minmax(min(100%, 26rem), 1fr)); gap: 1.5rem 3rem; margin-top: 1rem; align-items: start; }
.side > * { min-width: 0; }
main > section + section, main > p + section { margin-top: 2.5rem; }
.views > * { margin-bottom: 3rem; scroll-margin-top: 100vh; }
.views:has(> :target) > :not(:target) { display: none; }
main:has(.views > :target) h1 { position: absolute; clip-path: inset(50%); font-size: 1px; }
.views h2 { font-size: clamp(1.9rem, 1.2rem + 3vw, 3.1rem); }
.pairs { width: 100%; overflow-wrap: anywhere; }
.pairs tr > :last-child { width: 1%; padding-right: 0; text-align: right; white-space: nowrap; }
.slates { columns: 20rem; column-gap: 3rem; }
.slate { padding-bottom: 1.5rem; break-inside: avoid; }
.slate h3 .note { margin-left: .3rem; font-weight: 400; }
.slate h4 { margin: .6rem 0 0; color: var(--ink-soft); font-size: .8125rem; }
.slate li { display: grid; grid-template-columns: 1.75rem minmax(0, 1fr) auto; gap: .4rem; padding: .35rem 0; border-bottom: 1px solid var(--rule); font-variant-numeric: tabular-nums; }
.slate .rank { color: var(--ink-soft); }
.elected a { font-weight: 600; }
.workings p { margin: 0; padding: .35rem 0; border-bottom: 1px solid var(--rule); font-variant-numeric: tabular-nums; }
.workings .note { padding-top: .9rem; }
.flows { display: grid; grid-template-columns: fit-content(35%) minmax(25%, 1fr) fit-content(35%); gap: 0 .5rem; max-width: 46rem; margin: 1rem 0 2rem; font-size: .8125rem; line-height: 1.2; }
.flows > span:first-child { grid-column: 1 / 3; }
.flows ul { display: grid; grid-auto-rows: 1fr; }
.flows li { min-height: 4rem; align-content: center; }
.flows ul:first-of-type { text-align: right; }
.flows b { display: block; }
.flows div { position: relative; }
.flows svg { position: absolute; width: 100%; height: 100%; }
.flows path { opacity: .55; }
.flows path:hover { opacity: 1; }
.flows figcaption { grid-column: 1 / -1; }
.jumps { display: flex; flex-wrap: wrap; gap: .4rem; margin-bottom: 1.5rem; }
.jumps a { display: block; min-width: 2.5rem; padding: .45rem .7rem; background: var(--accent-wash); text-align: center; }
.entries { columns: 10rem; column-gap: 1rem; margin-bottom: 1rem; color: var(--ink-soft); font-size: .8125rem; }
.entries li, .downloads li { padding: .25rem 0; break-inside: avoid; }
.entries a { display: block; font-size: 1rem; }
`;

const EMBED = `
.embed { max-width: 40rem; margin: 0 auto; padding: .5rem; font-size: .875rem; }
.embed h1 { margin: .3rem 0; font-size: 1.3rem; }
.embed p { margin-bottom: .5rem; }
.embed .half-circle { max-height: 14rem; }
.embed .counts { margin-top: .6rem; }
`;

export const PAGE_STYLE = BASE_STYLE + ELEMENTS + FRAME + RESULT + STEPS + ANALYSIS + NARROW + PRINT;
export const SUBPAGE_STYLE = BASE_STYLE + ELEMENTS + FRAME + DETAILS + SNIPPET_STYLE;
export const EMBED_STYLE = BASE_STYLE + ELEMENTS + EMBED;
