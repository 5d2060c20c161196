import type * as en from '../en/explain.js';
import { seatCount, term } from './glossary.js';
import { n, plural } from './style.js';

const seatsOrNone = (count: number): string => (count === 0 ? 'keinen Sitz' : seatCount(count));

export const explainWords: typeof en.explainWords = {
  seatsToDistricts: 'Schritt 1: Sitze an die Wahlkreise',
  seatsToParties: `Schritt 2: ${term.upper} an die ${term.parties}`,
  seatsToLists: 'Schritt 3: Sitze an die Listen',
  givenSeats: 'Die Sitze der Wahlkreise sind vorgegeben, Schritt 1 entfällt.',
  divisorNames: { seatsToDistricts: term.allocationDivisor, seatsToParties: term.electionKey },
  amounts: { seatsToDistricts: term.population, seatsToParties: term.voterNumber },
  voterNumbers: `Die ${term.voterNumber} einer ${term.party} ist die Summe der ${term.partyVotes} ihrer Listen, je geteilt durch die Sitze des Wahlkreises.`,
  roundedVoters: `Die ${term.voterNumber} jeder Liste wird zuvor gerundet.`,
  missed: (parties) => `Am Quorum gescheitert: ${parties}.`,
  firstTry: (name, total, amounts, due, result) =>
    `Versuchen Sie als ${name} zuerst ${amounts} ${total} ÷ ${seatCount(due)} ${result}.`,
  rounds: {
    standard: 'Teilen Sie dadurch und runden Sie zur nächsten ganzen Zahl, Hälften aufwärts.',
    down: 'Teilen Sie dadurch und runden Sie ab.',
    up: 'Teilen Sie dadurch und runden Sie auf.',
    geometric: 'Teilen Sie dadurch und runden Sie am geometrischen Mittel der beiden nächsten ganzen Zahlen.',
    harmonic: 'Teilen Sie dadurch und runden Sie am harmonischen Mittel der beiden nächsten ganzen Zahlen.',
    'largest-remainder': 'Teilen Sie dadurch und nehmen Sie die ganzen Teile.',
  },
  bounds: 'Für jeden Wahlkreis gelten die Mindest- und die Höchstzahl der Regeln.',
  fits: (due) => `Das ergibt zusammen ${seatCount(due)}, also braucht es keine Korrektur.`,
  misses: (sum, due) => `Das ergibt zusammen ${seatCount(sum)} statt ${n(due)}.`,
  retry: (raises, name, to) => `${raises ? 'Erhöhen' : 'Senken'} Sie den ${name} auf ${to}.`,
  sumFits: 'Nun stimmt die Summe.',
  remainders: 'Über den Rest entscheiden die grössten Bruchteile.',
  surplus: 'Die überzähligen Sitze gehen bei den kleinsten Bruchteilen weg.',

  start: 'Start',
  starts: {
    biproportional: `Setzen Sie jeden ${term.partyDivisor} auf 1 und jeden ${term.districtDivisor} auf die ${term.partyVotes} des Wahlkreises ÷ seine Sitze. Der Divisor einer Liste ist das Produkt der beiden.`,
    separate: `Setzen Sie den Divisor jedes Wahlkreises auf seine ${term.partyVotes} ÷ seine Sitze.`,
    'hagenbach-bischoff': `Setzen Sie den Divisor jedes Wahlkreises auf die nächste ganze Zahl über seinen ${term.partyVotes} ÷ (Sitze + 1).`,
  },
  qualifiedOnly: `Es zählen nur die Stimmen der ${term.parties}, die das Quorum erreichen.`,
  seatless: (parties) => `Weggelassen, weil ohne Sitz aus Schritt 2: ${parties}.`,
  guarantee: 'Die stärkste Liste jedes Wahlkreises erhält mindestens einen Sitz.',
  except: (lists) => `Das gilt nicht für ${lists}.`,
  tooMany: (lines) => `Zu viele Sitze: ${lines}.`,
  tooFew: (lines) => `Zu wenige Sitze: ${lines}.`,
  has: (count, due) => `${n(count)} statt ${n(due)}`,

  correction: (number) => `Korrektur ${number}`,
  lineHas: (name, count, due) => `${name} hat ${seatCount(count)} statt ${n(due)}.`,
  change: (raises, side, from, to) =>
    `${raises ? 'Erhöhen' : 'Senken'} Sie den ${side === 'party' ? term.partyDivisor : term.districtDivisor} von ${from} auf ${to}.`,
  pooled: (divisor) =>
    `Zählen Sie verbundene Listen als eine und setzen Sie den ${term.districtDivisor} auf ${divisor}.`,
  shared: (divisors) => `Jede ${term.alliance} teilt ihre Sitze dann mit einem eigenen Divisor: ${divisors}.`,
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
      ? `Damit verliert ${names} ${seatCount(count)}.`
      : `Damit verlieren ${names} zusammen ${seatCount(count)}.`,
  gives: (count, names, lists) =>
    lists === 1
      ? `Damit gewinnt ${names} ${seatCount(count)}.`
      : `Damit gewinnen ${names} zusammen ${seatCount(count)}.`,
  onBoundary: (names) => `Die Quotienten von ${names} liegen genau auf einer Rundungsgrenze.`,
  equalRemainders: (names) => `Die Bruchteile von ${names} sind gleich.`,
  lotOpen: 'Zwischen ihnen muss das Los entscheiden. Bis dahin gilt je die kleinere Sitzzahl.',
  lotDrawn: (winners) => `Das Los fiel auf ${winners}.`,
  tieBreaks: (names) =>
    `Gleiche Quotienten betreffen ${names}. Es entscheidet der grössere Rest der ersten Verteilung, dann die grössere ${term.partyVotes}zahl, dann die Stimmenzahl der nächsten Kandidierenden.`,
  stillOff: (districts, parties) =>
    `Noch falsch: ${[districts && plural(districts, term.district, term.districts), parties && plural(parties, term.party, term.parties)].filter(Boolean).join(' und ')}.`,
  settled: 'Alle Summen stimmen.',
  ending: (corrections) =>
    `Das sind die gesetzmässigen Sitze, ${corrections === 0 ? 'ohne Korrektur' : `nach ${plural(corrections, 'Korrektur', 'Korrekturen')}`}.`,
  otherDivisors:
    'Alle Divisoren, mit denen jede Summe stimmt, ergeben dieselben Sitze. Die veröffentlichten können darum andere sein.',

  columns: { due: 'Soll', has: 'Ist' },
  cells: 'Jede Zelle zeigt den Quotienten, dann die Sitze. ▲ heisst zu viele Sitze, ▼ zu wenige.',
  end: 'Ergebnis',
  open: '? das Los muss entscheiden',
};

export const storyWords: typeof en.storyWords = {
  outcome: (list, count) => `${list}: ${count === 0 ? 'kein Sitz' : seatsOrNone(count)}`,
  votes: (votes, share, due, ideal) =>
    `Die Liste hat ${votes} ${term.partyVotes}, ${share} aller im Wahlkreis. Von ${plural(due, term.seat, 'Sitzen')} wären das ${ideal}.`,
  outside: 'Ihr Wahlkreis bleibt bei den Schritten 2 und 3 aussen vor; es wird also nichts geteilt.',
  noVotes: 'Eine Liste ohne Stimmen erhält keinen Sitz.',
  missed: (party) =>
    `${party} verfehlt das Quorum, darum erhält keine Liste dieser ${term.party} einen Sitz.`,
  upper: (own, party, all, count) =>
    `Ihre ${term.voterNumber}, ${own}, zählt zu den ${all} von ${party} in allen Wahlkreisen. Dafür erhält die ${term.party} ${seatsOrNone(count)}.`,
  where: 'Schritt 3 entscheidet nur noch über die Wahlkreise.',
  allied: (allies) =>
    `Sie ist mit ${allies} verbunden: Die Stimmen werden zusammengelegt, die Sitze dann aufgeteilt.`,
  seatlessAlliance: 'Zusammen gewinnen sie keinen Sitz.',
  byRemainder:
    'Jede Liste erhält den ganzen Teil ihres Anspruchs, über den Rest entscheiden die grössten Bruchteile.',
  guaranteed: 'Als stärkster zugelassener Liste ihres Wahlkreises ist ihr ein Sitz garantiert.',

  history: 'Wie es dazu kam',
  start: (division) => `Am Start: ${division}.`,
  step: (number, cause, division) => `Korrektur ${number}, weil ${cause}: ${division}.`,
  lineHad: (name, count, due) => `${name} ${seatsOrNone(count)} statt ${n(due)} hatte`,
  together: 'mehrere Divisoren gemeinsam geändert wurden',
  pooled: 'die verbundenen Listen zusammengelegt wurden',
  unmoved: 'Keine Korrektur änderte ihre Sitze.',
  published: (division) => `Mit den veröffentlichten Divisoren: ${division}.`,

  surprise: (strong, weak) => `Warum ${strong} hier mehr Stimmen hat als ${weak}, aber weniger Sitze`,
  list: (party, division) => `${party}: ${division}.`,
  standing: (party, votes, count) => `${party} hat ${votes} ${term.partyVotes} und ${seatsOrNone(count)}.`,
  seatless: (party) =>
    `Über alle Wahlkreise reicht die ${term.voterNumber} von ${party} nicht für einen Sitz, darum erhält keine Liste dieser ${term.party} einen.`,
  divisors: (strong, high, weak, low) =>
    `Beide Listen haben denselben ${term.districtDivisor}. Den Unterschied machen die ${term.partyDivisors}: ${high} für ${strong} gegen ${low} für ${weak}.`,
  purpose: `Sie sorgen dafür, dass jede ${term.party} genau die Sitze erhält, die ihr nach der ${term.voterNumber} aller Wahlkreise zustehen.`,
  atStart: (strong, weak) => `Als alle auf 1 standen, hatte ${strong} und ${weak}.`,
  had: (party, count, due) =>
    `${party} ${seatsOrNone(count)} ${count === due ? 'wie verlangt' : `statt ${n(due)}`}`,
  claims: `Die Sitze einer ${term.party} gehen an ihre stärksten Ansprüche aller Wahlkreise, gemessen am jeweiligen ${term.districtDivisor}.`,
  refused: (party, seat, rank, count) =>
    `Bei ${party} steht der Anspruch auf den ${n(seat)}. Sitz hier auf Rang ${n(rank)}, und die ${term.party} hat nur ${seatsOrNone(count)}.`,
  granted: (party, seat, rank, count) =>
    `Bei ${party} steht der Anspruch auf den ${n(seat)}. Sitz hier auf Rang ${n(rank)}, und die ${term.party} hat ${seatsOrNone(count)}.`,
  notLost: (party, count) =>
    `Die Stimmen für ${party} sind nicht verloren: Sie zählen voll für ${count === 1 ? 'den Sitz' : `die ${seatsOrNone(count)}`} der ${term.party}, gleich in welchem Wahlkreis.`,
  alliances: `Die Sitze gehen zuerst an ${term.alliances} und Einzellisten. So kann eine Liste mit den Stimmen ihrer Partnerinnen einen Sitz gewinnen.`,
};
