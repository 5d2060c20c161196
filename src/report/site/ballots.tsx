import type { JSX } from 'preact';
import { ballotWords } from '../../language/words.js';
import type { BallotReport } from '../ballots.js';
import type { Row, Table } from '../steps/table.js';
import { Figures, Party, Section, useSite } from './parts.js';

export function hasBallots({ byDistrict, byMunicipality }: BallotReport): boolean {
  return byDistrict !== undefined || byMunicipality.length > 0;
}

export function Ballots({ report: { byDistrict, turnout } }: { report: BallotReport }): JSX.Element {
  const { d, to, language, details } = useSite();
  const w = ballotWords[language];
  const pages = new Map(details.map((each) => [each.district.name, to.page('district', each)]));
  return (
    <Section id="ballots" title={byDistrict ? w.title : w.byMunicipality}>
      {turnout && <p class="lead">{w.turnout(turnout)}</p>}
      {byDistrict && <p class="note">{w.about}</p>}
      {byDistrict && (
        <Counts table={byDistrict} links={byDistrict.rows.map(({ label }) => pages.get(label.text)!)} />
      )}
      <p class="after">
        <a href={`${to.page('find')}#municipalities`}>{d.allMunicipalities}</a>
        {' · '}
        <a href="municipalities.csv" download="municipalities.csv">
          {w.download}
        </a>
      </p>
    </Section>
  );
}

/** `links` has an address for each row. */
export function Counts({ table, links }: { table: Table; links: readonly string[] }): JSX.Element {
  const texts = ({ figures }: Row) => figures.map((figure) => figure?.text);
  return (
    <Figures
      title={table.title}
      head={table.head.map(({ text, isParty }) => (isParty ? <Party key={text} name={text} /> : text))}
      rows={table.rows.map((row, at) => [
        <a key={at} href={links[at]}>
          {row.label.text}
        </a>,
        ...texts(row),
      ])}
      foot={table.foot.map((row) => [row.label.text, ...texts(row)])}
    />
  );
}
