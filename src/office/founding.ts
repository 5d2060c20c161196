// An office's first entries: its administrator, or a whole rehearsal.

import { readFileSync } from 'node:fs';
import { checkElection } from '../election/check.js';
import type { Election } from '../election/types.js';
import type { Language } from '../language/language.js';
import { foundingWords, officeWords } from '../language/words.js';
import { packageFile } from '../package-files.js';
import { inventFigures, inventLists, withSwap } from './invented.js';
import { type Office, orderOf } from './office.js';
import { makePassword } from './store/passwords.js';
import { createAccount, type NewAccount } from './workflow/accounts.js';
import { approve, approveDistrict, ballotIn, save, submit } from './workflow/count.js';
import { type Action, REHEARSAL_ACCOUNTS } from './workflow/machine.js';
import type { Figures } from './workflow/model.js';
import type { ElectionRequest } from './workflow/outcome.js';
import type { Records } from './workflow/records.js';
import { submitSecond } from './workflow/second-entry.js';
import { createElection, openCounting } from './workflow/setup.js';
import { CONSOLE, type Turn } from './workflow/turn.js';
import { findWarnings } from './workflow/warnings.js';

/** Account name to password. */
export type Passwords = Map<string, string>;

const REHEARSAL = 'zuerich-2023';

export function isFounded(office: Office): boolean {
  return office.store.head.number > 0;
}

export function foundOffice(office: Office, language: Language): Promise<Passwords> {
  const fullName = foundingWords[language].names.administrator;
  return found(office, false, [{ name: 'administrator', fullName, roles: ['administrator'] }]);
}

/** Zurich 2023, one circle a district: the last is a draft with a slip, the one before awaits its check. */
export function foundRehearsal(office: Office, language: Language): Promise<Passwords> {
  const { names, note } = foundingWords[language];
  const real = zurich();
  const accounts = REHEARSAL_ACCOUNTS.map(
    (name): NewAccount =>
      name === 'second-clerk'
        ? { name, fullName: officeWords[language].secondClerk, roles: ['clerk'] }
        : { name, fullName: names[name], roles: [name] },
  );
  const act = <Request extends ElectionRequest>(
    by: string,
    action: Action,
    request: Request,
    decide: (turn: Turn, request: Request) => void,
  ): void => office.desk.carryOutNow(orderOf(by, action, request), (turn) => decide(turn, request));

  return found(office, true, accounts, {
    beforeStaff() {
      const circles = real.districts.map(({ name }) => ({ name, district: name }));
      const checks = { additionalVotes: true, unchangedBallots: false, secondEntry: true };
      const plan = { election: inventLists(real), language, circles, checks };
      const request = { election: REHEARSAL, version: 1 };
      act('administrator', 'create-election', request, (turn) => createElection(turn, REHEARSAL, plan));
      act('administrator', 'open-counting', request, openCounting);
    },
    afterStaff() {
      const circles = office.records.all('circle', REHEARSAL);
      for (const [index, circle] of circles.entries()) {
        const ballot = ballotIn(office.records, REHEARSAL, circle.district);
        const figures = rehearsedProtocol(office.records, circle.id);
        const at = (version: number) => ({ election: REHEARSAL, circle: circle.id, version });
        if (index === circles.length - 1)
          return act('clerk', 'save', { ...at(1), figures: withSwap(figures) }, save);
        const warnings = findWarnings(office.records, REHEARSAL, { ...circle, figures }, ballot).map(
          ({ id }) => id,
        );
        const acknowledgement = warnings.length > 0 ? { warnings, note } : undefined;
        act('clerk', 'submit', { ...at(1), figures, acknowledgement }, submit);
        act('second-clerk', 'submit-second', { ...at(2), figures }, submitSecond);
        if (index === circles.length - 2) continue;
        act('reviewer', 'approve', at(3), approve);
        const district = { election: REHEARSAL, district: circle.district, version: 2 };
        act('reviewer', 'approve-district', district, approveDistrict);
      }
    },
  });
}

function zurich(): Election {
  return JSON.parse(readFileSync(packageFile('examples/zurich-2023.json'), 'utf8'));
}

export function isRehearsed(records: Records, election: string): boolean {
  return election === REHEARSAL && records.get('office')?.rehearsal === true;
}

/** What the signed protocol of a rehearsal's circle would say. By places, since names may have been corrected. */
export function rehearsedProtocol(records: Records, circle: string): Figures {
  const { district } = records.get('circle', REHEARSAL, circle)!;
  const index = records.all('district', REHEARSAL).findIndex(({ id }) => id === district);
  const ballot = ballotIn(records, REHEARSAL, district);
  const { parties, votes: real } = checkElection(zurich());
  const named = records.get('setup', REHEARSAL)!.election.parties!;
  const votes = Object.fromEntries(parties.map((_, party) => [named[party], real[index]![party]]));
  return inventFigures(ballot, votes, index);
}

/** The old ones are gone with the terminal that showed them. */
export async function renewRehearsalPasswords(office: Office): Promise<Passwords> {
  const renewed = REHEARSAL_ACCOUNTS.filter((name) => office.records.get('account', name)).map(
    async (name) => {
      const password = await office.staff.resetPassword(CONSOLE, office.records.get('account', name)!);
      return [name, password] as const;
    },
  );
  return new Map(await Promise.all(renewed));
}

/** One transaction, so that an interrupted start leaves an empty office and not half of one. */
async function found(
  office: Office,
  rehearsal: boolean,
  accounts: NewAccount[],
  steps?: { beforeStaff(): void; afterStaff(): void },
): Promise<Passwords> {
  const passwords = accounts.map(makePassword);
  const hashes = await Promise.all(passwords.map((password) => office.staff.hash(password)));
  office.store.transaction(() => {
    const order = { by: CONSOLE, action: 'create-account', target: '', request: {} } as const;
    const changes = [{ key: 'office', before: null, after: { rehearsal } }];
    office.store.append({ ...office.desk.turn(order).stamp, action: 'create-office', changes });
    for (const [index, account] of accounts.entries()) {
      const circles = office.records
        .all('circle', REHEARSAL)
        .map(({ id }) => ({ election: REHEARSAL, circle: id }));
      office.desk.carryOutNow(order, (turn) =>
        createAccount(turn, { ...account, circles: account.roles.includes('clerk') ? circles : [] }),
      );
      office.staff.keepHash(account.name, hashes[index]!);
      if (index === 0) steps?.beforeStaff();
    }
    steps?.afterStaff();
  });
  return new Map(accounts.map(({ name }, index) => [name, passwords[index]!]));
}
