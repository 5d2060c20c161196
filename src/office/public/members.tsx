// Today's parliament and its changes. Why someone left is not in `Members`, so it cannot show here.
import { titleIn } from '../../election/names.js';
import type { Members } from '../../election/term.js';
import { colon } from '../../language/format.js';
import { officeTermWords } from '../../language/words.js';
import { TermAccount } from '../../report/describe/term.js';
import { TermRows } from '../../report/site/term-rows.js';
import type { TermElection } from '../term.js';
import { type Address, frame } from './frame.js';

export function membersPage(
  { election, members }: { election: TermElection; members: Members },
  rehearsal: boolean,
  address: Address,
): string {
  const { language } = address;
  const w = officeTermWords[language];
  const [account, title] = [new TermAccount(election, language), titleIn(election, language)];
  return frame(
    { ...address, title: `${title}${colon(language)}${w.parliamentToday}`, rehearsal },
    <>
      <p class="kicker">{title}</p>
      <h1>{account.heading(members)}</h1>
      <p>
        {account.summary(members)} <a href={`index.${language}.html`}>{w.toResult}</a>
      </p>
      {account.tables(members).map((table) => (
        <section key={table.key} id={table.key}>
          <h2>{table.title}</h2>
          <TermRows table={table} />
        </section>
      ))}
      <p class="note">
        <a href="members.json">{w.data}</a>
      </p>
    </>,
  );
}
