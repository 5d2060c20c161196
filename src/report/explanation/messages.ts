import type { Correction } from '../../analysis/explain/types.js';
import type { Rounding, Rules } from '../../election/rules.js';
import type { Catalogue } from '../../language/language.js';
import { numberStyle } from '../../language/numbers.js';

const english = numberStyle('en');
const german = numberStyle('de');
const seats = (count: number): string => english.count(count, 'seat', 'seats');
const sitze = (count: number): string => german.count(count, 'Sitz', 'Sitze');

type Several = Exclude<Correction['kind'], 'single'>;

const en = {
  seatsToDistricts: 'Step 1: seats to districts',
  seatsToParties: 'Step 2: seats to parties',
  seatsToLists: 'Step 3: seats to lists',
  givenSeats: "The districts' seats are given, so step 1 is not needed.",
  divisorNames: { seatsToDistricts: 'allocation divisor', seatsToParties: 'election key' },
  amounts: { seatsToDistricts: 'inhabitants', seatsToParties: 'voters' },
  voterNumbers:
    "A party's voter number is the sum of its lists' party votes, each divided by its district's seats.",
  roundedVoters: "Each list's voter number is rounded first.",
  missed: (parties: string) => `Out for missing the quorum: ${parties}.`,
  firstTry: (name: string, total: string, amounts: string, due: number, result: string) =>
    `As the ${name}, first try ${total} ${amounts} ÷ ${seats(due)} ${result}.`,
  rounds: {
    standard: 'Divide by it and round to the nearest whole number, halves up.',
    down: 'Divide by it and round down.',
    up: 'Divide by it and round up.',
    geometric: 'Divide by it and round at the geometric mean of the two nearest whole numbers.',
    harmonic: 'Divide by it and round at the harmonic mean of the two nearest whole numbers.',
    'largest-remainder': 'Divide by it and take the whole parts.',
  } satisfies Record<Rounding, string>,
  bounds: 'Each district keeps to the least and the most seats that the rules allow.',
  fits: (due: number) => `That gives ${seats(due)} in all, so it needs no correction.`,
  misses: (sum: number, due: number) => `That gives ${seats(sum)} in all instead of ${english.n(due)}.`,
  retry: (raises: boolean, name: string, to: string) => `${raises ? 'Raise' : 'Lower'} the ${name} to ${to}.`,
  sumFits: 'Now the sum is right.',
  remainders: 'The largest remainders settle the rest.',
  surplus: 'The smallest remainders give up the surplus.',

  start: 'Start',
  starts: {
    biproportional:
      "Set each party divisor to 1, and each district divisor to the district's party votes ÷ its seats. A list's divisor is the product of the two.",
    separate: "Set each district's divisor to its party votes ÷ its seats.",
    'hagenbach-bischoff':
      "Set each district's divisor to the next whole number above its party votes ÷ (seats + 1).",
  } satisfies Record<Rules['system'], string>,
  qualifiedOnly: 'Only the votes of parties that reach the quorum count.',
  seatless: (parties: string) => `Left out, with no seat from step 2: ${parties}.`,
  guarantee: 'The strongest list of each district gets at least one seat.',
  tooMany: (lines: string) => `Too many seats: ${lines}.`,
  tooFew: (lines: string) => `Too few seats: ${lines}.`,
  has: (count: number, due: number) => `${english.n(count)} instead of ${english.n(due)}`,

  correction: (number: number) => `Correction ${number}`,
  lineHas: (name: string, count: number, due: number) =>
    `${name} has ${seats(count)} instead of ${english.n(due)}.`,
  change: (raises: boolean, side: 'district' | 'party', from: string, to: string) =>
    `${raises ? 'Raise' : 'Lower'} its ${side} divisor from ${from} to ${to}.`,
  pooled: (divisor: string) => `Count allied lists as one, and set the district divisor to ${divisor}.`,
  shared: (divisors: string) => `Each alliance then shares its seats by a divisor of its own: ${divisors}.`,
  divisorFor: (divisor: string, names: string) => `${divisor} for ${names}`,
  several: {
    each: 'Many sums are off, so correct these divisors in one go, each by itself.',
    group:
      'Changing one divisor at a time stalls here: it only passes a seat around. Change a group together.',
    stalled:
      'Changing one divisor at a time stalls here, among claims that are equal or nearly so. Change the divisors together, to the published ones.',
    lengthy:
      'Too many corrections remain to show one by one. Change the divisors together, to the published ones.',
    tie: 'No divisors make every sum right by rounding alone. Change the divisors together, to the published ones, which show the tie.',
    remainders: 'In each district, the largest remainders settle the rest.',
  } satisfies Record<Several, string>,
  raise: (changes: string) => `Raise the divisor of ${changes}.`,
  lower: (changes: string) => `Lower the divisor of ${changes}.`,
  fromTo: (name: string, from: string, to: string) => `${name} from ${from} to ${to}`,
  takes: (count: number, names: string, _lists: number) => `That takes ${seats(count)} from ${names}.`,
  gives: (count: number, names: string, _lists: number) => `That gives ${seats(count)} to ${names}.`,
  onBoundary: (names: string) => `The quotients of ${names} lie exactly on a rounding boundary.`,
  equalRemainders: (names: string) => `The remainders of ${names} are equal.`,
  lotOpen: 'The lot must decide between them. Until then, each has its lower number of seats.',
  lotDrawn: (winners: string) => `The lot fell to ${winners}.`,
  tieBreaks: (names: string) =>
    `Equal quotients concern ${names}. The larger remainder of the first distribution decides, then the more party votes, then the stronger next candidate.`,
  stillOff: (districts: number, parties: number) =>
    `Still off: ${[districts && english.count(districts, 'district', 'districts'), parties && english.count(parties, 'party', 'parties')].filter(Boolean).join(' and ')}.`,
  settled: 'Every sum is right.',
  ending: (corrections: number) =>
    `These are the legal seats, ${corrections === 0 ? 'with no correction' : `after ${english.count(corrections, 'correction', 'corrections')}`}.`,
  otherDivisors:
    'Any divisors that make every sum right give the same seats, so the published ones may differ.',

  columns: { due: 'Due', has: 'Has' },
  cells: 'Each cell has the quotient, then the seats. ▲ marks too many seats, ▼ too few.',
  end: 'Result',
  open: '? the lot must decide',
};

const de: typeof en = {
  seatsToDistricts: 'Schritt 1: Sitze an die Wahlkreise',
  seatsToParties: 'Schritt 2: Oberzuteilung an die Listengruppen',
  seatsToLists: 'Schritt 3: Sitze an die Listen',
  givenSeats: 'Die Sitze der Wahlkreise sind vorgegeben, Schritt 1 entfällt.',
  divisorNames: { seatsToDistricts: 'Zuteilungsdivisor', seatsToParties: 'Wahlschlüssel' },
  amounts: { seatsToDistricts: 'Einwohnerzahl', seatsToParties: 'Wählerzahl' },
  voterNumbers:
    'Die Wählerzahl einer Listengruppe ist die Summe der Parteistimmen ihrer Listen, je geteilt durch die Sitze des Wahlkreises.',
  roundedVoters: 'Die Wählerzahl jeder Liste wird zuvor gerundet.',
  missed: (parties) => `Am Quorum gescheitert: ${parties}.`,
  firstTry: (name, total, amounts, due, result) =>
    `Versuchen Sie als ${name} zuerst ${amounts} ${total} ÷ ${sitze(due)} ${result}.`,
  rounds: {
    standard: 'Teilen Sie dadurch und runden Sie zur nächsten ganzen Zahl, Hälften aufwärts.',
    down: 'Teilen Sie dadurch und runden Sie ab.',
    up: 'Teilen Sie dadurch und runden Sie auf.',
    geometric: 'Teilen Sie dadurch und runden Sie am geometrischen Mittel der beiden nächsten ganzen Zahlen.',
    harmonic: 'Teilen Sie dadurch und runden Sie am harmonischen Mittel der beiden nächsten ganzen Zahlen.',
    'largest-remainder': 'Teilen Sie dadurch und nehmen Sie die ganzen Teile.',
  },
  bounds: 'Für jeden Wahlkreis gelten die Mindest- und die Höchstzahl der Regeln.',
  fits: (due) => `Das ergibt zusammen ${sitze(due)}, also braucht es keine Korrektur.`,
  misses: (sum, due) => `Das ergibt zusammen ${sitze(sum)} statt ${german.n(due)}.`,
  retry: (raises, name, to) => `${raises ? 'Erhöhen' : 'Senken'} Sie den ${name} auf ${to}.`,
  sumFits: 'Nun stimmt die Summe.',
  remainders: 'Über den Rest entscheiden die grössten Bruchteile.',
  surplus: 'Die überzähligen Sitze gehen bei den kleinsten Bruchteilen weg.',

  start: 'Start',
  starts: {
    biproportional:
      'Setzen Sie jeden Listengruppendivisor auf 1 und jeden Wahlkreisdivisor auf die Parteistimmen des Wahlkreises ÷ seine Sitze. Der Divisor einer Liste ist das Produkt der beiden.',
    separate: 'Setzen Sie den Divisor jedes Wahlkreises auf seine Parteistimmen ÷ seine Sitze.',
    'hagenbach-bischoff':
      'Setzen Sie den Divisor jedes Wahlkreises auf die nächste ganze Zahl über seinen Parteistimmen ÷ (Sitze + 1).',
  },
  qualifiedOnly: 'Es zählen nur die Stimmen der Listengruppen, die das Quorum erreichen.',
  seatless: (parties) => `Weggelassen, weil ohne Sitz aus Schritt 2: ${parties}.`,
  guarantee: 'Die stärkste Liste jedes Wahlkreises erhält mindestens einen Sitz.',
  tooMany: (lines) => `Zu viele Sitze: ${lines}.`,
  tooFew: (lines) => `Zu wenige Sitze: ${lines}.`,
  has: (count, due) => `${german.n(count)} statt ${german.n(due)}`,

  correction: (number) => `Korrektur ${number}`,
  lineHas: (name, count, due) => `${name} hat ${sitze(count)} statt ${german.n(due)}.`,
  change: (raises, side, from, to) =>
    `${raises ? 'Erhöhen' : 'Senken'} Sie den ${side === 'party' ? 'Listengruppendivisor' : 'Wahlkreisdivisor'} von ${from} auf ${to}.`,
  pooled: (divisor) =>
    `Zählen Sie verbundene Listen als eine und setzen Sie den Wahlkreisdivisor auf ${divisor}.`,
  shared: (divisors) => `Jede Listenverbindung teilt ihre Sitze dann mit einem eigenen Divisor: ${divisors}.`,
  divisorFor: (divisor, names) => `${divisor} für ${names}`,
  several: {
    each: 'Viele Summen stimmen nicht. Korrigieren Sie diese Divisoren in einem Durchgang, jeden für sich.',
    group:
      'Mit einzelnen Divisoren geht es hier nicht weiter: Ein Sitz wird nur herumgereicht. Ändern Sie eine Gruppe gemeinsam.',
    stalled:
      'Mit einzelnen Divisoren geht es hier nicht weiter, weil Ansprüche gleich oder fast gleich sind. Ändern Sie die Divisoren gemeinsam, auf die veröffentlichten Werte.',
    lengthy:
      'Es bleiben zu viele Korrekturen, um jede zu zeigen. Ändern Sie die Divisoren gemeinsam, auf die veröffentlichten Werte.',
    tie: 'Es gibt keine Divisoren, mit denen durch Runden allein alle Summen stimmen. Ändern Sie die Divisoren gemeinsam, auf die veröffentlichten Werte, die den Gleichstand zeigen.',
    remainders: 'Über den Rest entscheiden in jedem Wahlkreis die grössten Bruchteile.',
  },
  raise: (changes) => `Erhöhen Sie den Divisor für ${changes}.`,
  lower: (changes) => `Senken Sie den Divisor für ${changes}.`,
  fromTo: (name, from, to) => `${name} von ${from} auf ${to}`,
  takes: (count, names, lists) =>
    lists === 1
      ? `Damit verliert ${names} ${sitze(count)}.`
      : `Damit verlieren ${names} zusammen ${sitze(count)}.`,
  gives: (count, names, lists) =>
    lists === 1
      ? `Damit gewinnt ${names} ${sitze(count)}.`
      : `Damit gewinnen ${names} zusammen ${sitze(count)}.`,
  onBoundary: (names) => `Die Quotienten von ${names} liegen genau auf einer Rundungsgrenze.`,
  equalRemainders: (names) => `Die Bruchteile von ${names} sind gleich.`,
  lotOpen: 'Zwischen ihnen muss das Los entscheiden. Bis dahin gilt je die kleinere Sitzzahl.',
  lotDrawn: (winners) => `Das Los fiel auf ${winners}.`,
  tieBreaks: (names) =>
    `Gleiche Quotienten betreffen ${names}. Es entscheidet der grössere Rest der ersten Verteilung, dann die grössere Parteistimmenzahl, dann die Stimmenzahl der nächsten Kandidierenden.`,
  stillOff: (districts, parties) =>
    `Noch falsch: ${[districts && german.count(districts, 'Wahlkreis', 'Wahlkreise'), parties && german.count(parties, 'Listengruppe', 'Listengruppen')].filter(Boolean).join(' und ')}.`,
  settled: 'Alle Summen stimmen.',
  ending: (corrections) =>
    `Das sind die gesetzmässigen Sitze, ${corrections === 0 ? 'ohne Korrektur' : `nach ${german.count(corrections, 'Korrektur', 'Korrekturen')}`}.`,
  otherDivisors:
    'Alle Divisoren, mit denen jede Summe stimmt, ergeben dieselben Sitze. Die veröffentlichten können darum andere sein.',

  columns: { due: 'Soll', has: 'Ist' },
  cells: 'Jede Zelle zeigt den Quotienten, dann die Sitze. ▲ heisst zu viele Sitze, ▼ zu wenige.',
  end: 'Ergebnis',
  open: '? das Los muss entscheiden',
};

export const explanationMessages: Catalogue<typeof en> = { en, de };
