// An office's first entries: its administrator, or a whole rehearsal.

import { readFileSync } from 'node:fs';
import { own } from '../election/records.js';
import type { Election } from '../election/types.js';
import type { Language } from '../language/language.js';
import { foundingWords } from '../language/words.js';
import { packageFile } from '../package-files.js';
import { type Office, orderOf } from './office.js';
import { makePassword } from './store/passwords.js';
import { createAccount, type NewAccount } from './workflow/accounts.js';
import { approve, approveDistrict, ballotIn, save, submit } from './workflow/count.js';
import { type Ballot, total } from './workflow/figures.js';
import { type Action, ROLES } from './workflow/machine.js';
import type { Figures } from './workflow/model.js';
import type { ElectionRequest } from './workflow/outcome.js';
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

/** Zurich 2023, one circle a district: the last is a draft, the one before awaits its check. */
export function foundRehearsal(office: Office, language: Language): Promise<Passwords> {
  const { names, note } = foundingWords[language];
  const real: Election = JSON.parse(readFileSync(packageFile('examples/zurich-2023.json'), 'utf8'));
  const accounts = ROLES.map((role) => ({ name: role, fullName: names[role], roles: [role] }));
  const act = <Request extends ElectionRequest>(
    by: string,
    action: Action,
    request: Request,
    decide: (turn: Turn, request: Request) => void,
  ): void => office.desk.carryOutNow(orderOf(by, action, request), (turn) => decide(turn, request));

  return found(office, true, accounts, {
    beforeStaff() {
      const circles = real.districts.map(({ name }) => ({ name, district: name }));
      const plan = { election: real, language, circles };
      const request = { election: REHEARSAL, version: 1 };
      act('administrator', 'create-election', request, (turn) => createElection(turn, REHEARSAL, plan));
      act('administrator', 'open-counting', request, openCounting);
    },
    afterStaff() {
      const circles = office.records.all('circle', REHEARSAL);
      for (const [index, circle] of circles.entries()) {
        const ballot = ballotIn(office.records, REHEARSAL, circle.district);
        const figures = inventBallots(ballot, real.districts[index]!.votes!, index);
        const request = { election: REHEARSAL, circle: circle.id, version: 1, figures };
        if (index === circles.length - 1) return act('clerk', 'save', request, save);
        const others = office.records.all('circle', REHEARSAL);
        const warnings = findWarnings({ ...circle, figures }, ballot, others).map(({ id }) => id);
        act(
          'clerk',
          'submit',
          { ...request, ...(warnings[0] && { acknowledgement: { warnings, note } }) },
          submit,
        );
        if (index === circles.length - 2) continue;
        act('reviewer', 'approve', { ...request, version: 2 }, approve);
        const district = { election: REHEARSAL, district: circle.district, version: 2 };
        act('reviewer', 'approve-district', district, approveDistrict);
      }
    },
  });
}

/** The old ones are gone with the terminal that showed them. */
export async function renewRehearsalPasswords(office: Office): Promise<Passwords> {
  const renewed = ROLES.map(async (name) => {
    const password = await office.staff.resetPassword(CONSOLE, office.records.get('account', name)!);
    return [name, password] as const;
  });
  return new Map(await Promise.all(renewed));
}

/** Made-up ballot figures that fit real party votes. */
export function inventBallots(ballot: Ballot, votes: Record<string, number>, seed: number): Figures {
  const lists = ballot.lists.map(({ party }) => ({ party, votes: own(votes, party)!, candidates: [] }));
  const partyVotes = Number(total(lists.map((list) => list.votes)));
  const valid = Math.ceil((partyVotes * 1.012) / ballot.votesPerBallot);
  const [blankBallots, invalidBallots] = [Math.floor(valid * 0.001), Math.floor(valid * 0.004)];
  const ballotsReceived = valid + blankBallots + invalidBallots;
  const eligibleVoters = Math.ceil(ballotsReceived / (0.31 + ((seed * 5) % 8) / 100));
  const blankVotes = valid * ballot.votesPerBallot - partyVotes;
  return { eligibleVoters, ballotsReceived, blankBallots, invalidBallots, blankVotes, lists };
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
