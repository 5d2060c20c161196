import type { JSX } from 'preact';
import { ballotWords } from '../../language/words.js';
import type { BallotReport } from '../ballots.js';
import type { Row, Table } from '../steps/table.js';
import { Party, Section, useSite } from './parts.js';

export const BALLOTS_STYLE = `
.counts table { min-width: min(100%, 46rem); font-size: .875rem; }
.counts :is(th, td) { padding: .35rem .6rem; text-align: right; }
.counts td { white-space: nowrap; }
.counts tbody th { font-weight: 400; }
.counts tfoot { font-weight: 600; }
.counts tr > :first-child { position: sticky; left: 0; min-width: 7rem; max-width: 40vw; padding-left: 0; background: var(--paper); text-align: left; overflow-wrap: anywhere; }
.counts .party { color: var(--ink); overflow-wrap: normal; hyphens: manual; }
#ballots h3 { margin-top: 2rem; }
.municipalities { display: grid; grid-template-columns: repeat(auto-fill, minmax(min(100%, 16rem), 1fr)); gap: 0 2rem; margin-bottom: 1rem; }
.municipalities details { min-width: 0; border-top: 1px solid var(--rule); }
.municipalities details[open] { grid-column: 1 / -1; padding-bottom: 1rem; }
.municipalities summary { padding: .4rem 0; color: var(--accent); font-size: .9375rem; overflow-wrap: anywhere; }
.municipalities details:not([open]) summary { overflow: hidden; text-overflow: ellipsis; white-space: nowrap; }
.narrow-only { display: none; }
@media screen and (max-width: 36rem) { .narrow-only { display: block; } }
@media print { .counts tr > :first-child { position: static; } .counts :is(th, td) { padding: .2rem .3rem; } }
`;

export function hasBallots({ byDistrict, byMunicipality }: BallotReport): boolean {
  return byDistrict !== undefined || byMunicipality.length > 0;
}

export function Ballots({
  report: { byDistrict, byMunicipality, turnout },
}: {
  report: BallotReport;
}): JSX.Element {
  const site = useSite();
  const w = ballotWords[site.language];
  return (
    <Section id="ballots" title={byDistrict ? w.title : w.byMunicipality}>
      {turnout && <p class="lead">{w.turnout(turnout)}</p>}
      {byDistrict && <p class="note">{w.about}</p>}
      <p class="note narrow-only">{site.w.sideways}</p>
      {byDistrict && <Counts table={byDistrict} />}
      {byMunicipality.length > 0 && (
        <>
          {byDistrict && <h3>{w.byMunicipality}</h3>}
          <p class="note">{w.aboutMunicipalities}</p>
          <div class="municipalities">
            {byMunicipality.map((table) => (
              <details key={table.title}>
                <summary>
                  {`${table.title} `}
                  <small class="soft">{table.rows.map(({ label }) => label.text).join(', ')}</small>
                </summary>
                <Counts table={table} />
              </details>
            ))}
          </div>
        </>
      )}
      <p class="note after">
        <a href="municipalities.csv" download="municipalities.csv">
          {w.download}
        </a>
      </p>
    </Section>
  );
}

function Counts({ table }: { table: Table }): JSX.Element {
  const row = ({ label, figures }: Row, index: number): JSX.Element => (
    <tr key={index}>
      <th scope="row">{label.text}</th>
      {figures.map((figure, column) => (
        <td key={column}>{figure?.text}</td>
      ))}
    </tr>
  );
  return (
    // biome-ignore lint/a11y/noNoninteractiveTabindex: the keyboard must be able to scroll it
    <section class="scroll counts" tabIndex={0} aria-label={table.title}>
      <table>
        <thead>
          <tr>
            {table.head.map(({ text, isParty }, column) => (
              <th key={column} scope="col">
                {isParty ? <Party name={text} /> : text}
              </th>
            ))}
          </tr>
        </thead>
        <tbody>{table.rows.map(row)}</tbody>
        {table.foot.length > 0 && <tfoot>{table.foot.map(row)}</tfoot>}
      </table>
    </section>
  );
}
