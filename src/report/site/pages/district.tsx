// One district: its lists, all its candidates, its municipalities and its own calculation.
import type { JSX } from 'preact';
import { groupBy } from '../../../election/records.js';
import { toNumber } from '../../../exact/fraction.js';
import { colon } from '../../../language/format.js';
import { ballotWords } from '../../../language/words.js';
import { reportBallots, turnoutOf } from '../../ballots.js';
import type { DistrictDetail, ListDetail } from '../../details.js';
import { flowsOf, hasPanachage } from '../../panachage.js';
import { alliancesStep, viewAlliances } from '../../steps/alliances.js';
import { candidateMark } from '../../steps/decisions.js';
import { districtsStep } from '../../steps/districts.js';
import { districtTable } from '../../steps/lower.js';
import { type Table, type Working, workingIn } from '../../steps/table.js';
import { pageName } from '../addresses.js';
import { Counts } from '../ballots.js';
import { Size, Winners } from '../districts.js';
import { Subpage } from '../frame.js';
import {
  Figures,
  numberOf,
  Party,
  Person,
  percent,
  Section,
  Sign,
  SignKey,
  type Site,
  useSite,
  Workings,
} from '../parts.js';
import { Matrix } from './panachage.js';

/** What is worked out for all districts at once, by their names. */
interface Shared {
  workings: Map<string, Working[]>;
  municipalities: Map<string, Table>;
}

export function sharedByDistricts({ view, circles, language }: Site): Shared {
  const found: [district: string, working: Working | undefined][] = [];
  for (const row of districtsStep(view, language, 'full').tables[0]?.rows ?? [])
    found.push([row.label.text, workingIn(row)]);
  for (const part of view.parts) {
    const alliances = viewAlliances(part);
    for (const [at, row] of alliancesStep(part, language)?.tables[0]?.rows.entries() ?? [])
      found.push([part.districts[alliances[at]!.district]!.name, workingIn(row)]);
    if (!part.rounding && part.part.procedure !== 'plurality') continue;
    for (const district of part.districts)
      for (const row of districtTable(part, district, language, 'full').rows)
        found.push([district.name, workingIn(row)]);
  }
  const byDistrict = [...groupBy(found, ([district]) => district)];
  const { byMunicipality } = reportBallots(view.result.election, circles, language);
  return {
    workings: new Map(byDistrict.map(([name, all]) => [name, all.flatMap(([, working]) => working ?? [])])),
    municipalities: new Map(byMunicipality.map((table) => [table.title, table])),
  };
}

export function DistrictPage({ detail, shared }: { detail: DistrictDetail; shared: Shared }): JSX.Element {
  const { d, to, language } = useSite();
  const { district, lists, circles, sum } = detail;
  const b = ballotWords[language];
  const turnout = turnoutOf(sum, language);
  const named = lists.filter(({ candidates }) => candidates.length > 0);
  const [workings, municipalities] = [
    shared.workings.get(district.name),
    shared.municipalities.get(district.name),
  ];
  return (
    <Subpage name={pageName('district', detail)} title={district.name}>
      <section id="lists" aria-label={d.lists}>
        <p>
          <Size detail={detail} />
          {turnout && <span class="note">{` · ${b.turnoutColumn}${colon(language)}${turnout}`}</span>}
        </p>
        <div class="side">
          <div>
            <Winners detail={detail} />
          </div>
          {lists.length > 0 && <Lists detail={detail} />}
        </div>
      </section>
      {named.length > 0 && (
        <Section id="candidates" title={d.candidates}>
          <p class="lead">{d.candidatesLead}</p>
          <div class="slates">
            {named.map((list) => (
              <Slate key={list.list.party} detail={list} />
            ))}
          </div>
        </Section>
      )}
      {workings && workings.length > 0 && (
        <Section id="calculation" title={d.calculation}>
          <p class="lead">
            {`${d.calculationLead} `}
            <a href={`${to.page('index')}#steps`}>{d.wholeCalculation}</a>
          </p>
          <Workings workings={workings} />
        </Section>
      )}
      {municipalities && (
        <Section id="municipalities" title={b.byMunicipality}>
          <Counts table={municipalities} links={circles.map((circle) => to.of(circle))} />
        </Section>
      )}
      {hasPanachage(detail) && lists.length > 1 && (
        <Section id="panachage" title={d.panachage.title}>
          <p class="lead">{d.panachage.inVotes}</p>
          <Matrix flows={flowsOf([detail], 'votes')} parties={lists.map(({ list }) => list.party)} />
        </Section>
      )}
    </Subpage>
  );
}

export function Lists({ detail: { district, lists } }: { detail: DistrictDetail }): JSX.Element {
  const { language, signs, t, w, d, n } = useSite();
  const all = toNumber(district.votes) || 1;
  const marks = lists.flatMap(({ list }) => signs.get(list) ?? []);
  return (
    <div>
      <Figures
        title={d.lists}
        head={[w.party, t.candidateVotes, w.share, t.seats]}
        rows={lists.map(({ list }) => [
          <Party key="name" name={list.party} linked />,
          n(list.votes),
          percent(list.votes / all, language),
          <>
            <b>{n(list.seats)}</b>
            {signs.has(list) && <Sign mark={signs.get(list)!} />}
          </>,
        ])}
      />
      <SignKey marks={[...new Set(marks)]} />
    </div>
  );
}

function Slate({ detail: { list, candidates } }: { detail: ListDetail }): JSX.Element {
  const site = useSite();
  const { view, t, d, n } = site;
  const marks = candidates.flatMap(({ candidate }) => candidateMark(view, list, candidate) ?? []);
  const others = list.seats > 0 ? t.substitutes : t.notElected;
  const groups = groupBy(candidates, ({ isElected, rank }) =>
    isElected ? t.elected : rank ? others : d.candidates,
  );
  return (
    <div class="slate">
      <h3>
        <Party name={list.party} />
        <span class="note">{` ${[...numberOf(list, site), t.seatCount(list.seats)].join(' · ')}`}</span>
      </h3>
      {[...groups].map(([title, people]) => (
        <div key={title}>
          <h4>{title}</h4>
          <ol class={people[0]!.isElected ? 'elected' : undefined}>
            {people.map((person) => (
              <li key={person.place}>
                <span class="rank">{`${person.rank ?? ''} `}</span>
                <span>
                  <Person list={list} person={person} withDetails />
                </span>
                {` ${n(person.candidate.votes)}`}
              </li>
            ))}
          </ol>
        </div>
      ))}
      {list.vacant > 0 && <p class="note">{t.vacant(list.vacant)}</p>}
      <SignKey marks={[...new Set(marks)]} />
    </div>
  );
}
