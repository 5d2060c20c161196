// Clean elections, and the same elections as offices and newsrooms lay them out. Names and labels are made up
// anew for each, so that only figures and structure can tell a party from anything else.
import { utils, write } from '@e965/xlsx';

const WORDS = [
  {
    district: 'Wahlkreis',
    circle: 'Gemeinde',
    seats: 'Sitze',
    list: 'Liste',
    votes: 'Stimmen',
    name: 'Kandidat/in',
    none: ['ohne Listenname', 'Stimmen ohne Parteibez.'],
  },
  {
    district: 'Circonscription',
    circle: 'Commune',
    seats: 'Sièges',
    list: 'Liste',
    votes: 'Suffrages',
    name: 'Candidat',
    none: ['sans dénomination', 'Sans nom de liste'],
  },
  {
    district: 'Circondario',
    circle: 'Comune',
    seats: 'Seggi',
    list: 'Lista',
    votes: 'Voti',
    name: 'Candidato',
    none: ['senza intestazione', 'Senza lista'],
  },
  {
    district: 'District',
    circle: 'Municipality',
    seats: 'Seats',
    list: 'Party',
    votes: 'Votes',
    name: 'Candidate',
    none: ['No party label', 'without list name'],
  },
];
/** Lists of protest and of citizens like the very words by which tables call their figures. */
export const LIKE_FIGURES =
  `Denkzettel, Gleichberechtigung, Mehr Beteiligung, Bürgerbeteiligung, Umverteilung, Freie Wähler,
  Wahlfreiheit, Stimmvolk, Mehr Sitze für alle Dörfer, Pro Bevölkerung, Einwohnerverein, Aktive Einwohner, Jahrgang 68 bewegt,
  Participation citoyenne, Voix du peuple, Juste répartition, Électeurs en colère, Forza, Partecipazione, Voto utile,
  Change, Turnout Now, Liste ohne Filz`.split(/,\s+/);
const sum = (values) => values.reduce((all, value) => all + (value ?? 0), 0);

function tools(random) {
  const between = (low, high) => low + random() * (high - low);
  const whole = (low, high) => Math.floor(between(low, high + 1));
  const pick = (choices) => choices[whole(0, choices.length - 1)];
  const used = new Set();
  const word = () => {
    const text = Array.from(
      { length: whole(3, 4) },
      () => pick([...'bdfgklmnprsvz']) + pick([...'aeiou']),
    ).join('');
    if (used.has(text)) return word();
    used.add(text);
    return text[0].toUpperCase() + text.slice(1);
  };
  const shuffled = (items) =>
    items
      .map((item) => [random(), item])
      .sort(([a], [b]) => a - b)
      .map(([, item]) => item);
  return { between, whole, pick, word, shuffled, chance: (part) => random() < part };
}

/** Each voter has as many votes as the district has seats, and the parties' shares vary by district. */
export function cleanElection(random, fewest = 6, likeFigures = 0) {
  const { between, whole, word, pick, chance } = tools(random);
  const parties = Array.from({ length: whole(4, 9) }, word);
  if (likeFigures > 0 && chance(likeFigures)) parties[whole(0, parties.length - 1)] = pick(LIKE_FIGURES);
  const strengths = parties.map(() => between(0.3, 3) ** 1.5);
  const votersPerSeat = between(300, 2000);
  const districts = Array.from({ length: whole(fewest, fewest + 10) }, () => {
    const seats = whole(3, 18);
    const weights = strengths.map((strength) => strength * Math.exp(between(-0.4, 0.4)));
    const lines = seats * seats * votersPerSeat * between(0.85, 1.15);
    const votes = parties.map((party, at) => [party, Math.round((lines * weights[at]) / sum(weights))]);
    return { name: `${word()}wil`, seats, votes: Object.fromEntries(votes) };
  });
  return { rules: 'zurich', parties, districts };
}

/** The file, the habits that it has, and the labels that a refusal may name as its cause. */
export function dress(election, seatsWon, random) {
  const { between, whole, pick, word, shuffled, chance } = tools(random);
  const { parties, districts } = election;
  const w = pick(WORDS);
  const [habits, labels] = [[], []];
  const has = (habit, part) => chance(part) && habits.push(habit) > 0;
  const label = (
    text = pick([
      word(),
      `${word().slice(0, 5)}.`,
      word().toUpperCase(),
      `${word()} ${word().toLowerCase()}`,
    ]),
  ) => labels[labels.push(text) - 1];
  const layout = pick(['wide', 'wide', 'stacked', 'tall', 'lists', 'municipalities']);
  const format = pick(['csv', 'csv', 'csv', 'xlsx', 'xlsx', 'xls', 'ods']);
  habits.push(layout, format);
  const totalOf = ({ votes }) => sum(Object.values(votes));
  const size = sum(districts.map(({ seats }) => seats));

  const stray = [];
  const column = (habit, value, name) =>
    has(habit, 0.14) && stray.push({ name: label(name), values: districts.map(value) });
  const [year, number, step] = [whole(2003, 2031), whole(1, 6000), whole(1, 4)];
  const [one, other] = shuffled(parties);
  column('year', () => year);
  column('number', (_, at) => number + at * step);
  column('eligible', (d) => Math.round(totalOf(d) / d.seats / between(0.36, 0.46)));
  column('ballots', (d) => Math.round((totalOf(d) / d.seats) * between(1.01, 1.07)));
  column('turnout', () => whole(300, 520) / 10);
  column('divisor', (d) => 10 * Math.round(((totalOf(d) / d.seats) * between(0.93, 1.07)) / 10));
  column('no party', (d) => Math.round(totalOf(d) * between(0.03, 0.08)), pick(w.none));
  column('bloc', (d) => d.votes[one] + d.votes[other]);
  column('row total', totalOf);
  if (layout !== 'stacked' && has('earlier votes', 0.12)) {
    const mark = pick([' 19', ' 2019', ' (2019)', " '19", ` ${word()}`]);
    for (const party of parties)
      stray.push({
        name: label(party + mark),
        values: districts.map((d) => Math.round(d.votes[party] * between(0.8, 1.25))),
      });
  }

  const feet = [];
  const foot = (habit, value, seats = pick([size, ''])) =>
    has(habit, 0.14) && feet.push({ name: label(), seats, values: parties.map(value) });
  const abroad = pick([0, 40]);
  foot('canton', (party) => sum(districts.map(({ votes }) => votes[party])) + whole(0, abroad), size);
  foot('voter numbers', (party) =>
    Math.round(sum(districts.map(({ votes, seats }) => votes[party] / seats))),
  );
  foot('seats won', (party) => sum(districts.map(({ name }) => seatsWon[name][party])));
  foot(
    'shares',
    (party) =>
      Math.round((1000 * sum(districts.map(({ votes }) => votes[party]))) / sum(districts.map(totalOf))) / 10,
    '',
  );
  foot('party divisors', () => whole(85, 115) / 100, '');

  const figures = parties.map((name) => ({ name, values: districts.map(({ votes }) => votes[name]) }));
  const columns = has('any order', 0.3) ? shuffled([...figures, ...stray]) : [...figures, ...stray];
  const under = ({ values }, { name }) => values[parties.indexOf(name)] ?? '';
  let rows = [
    [w.district, w.seats, ...columns.map(({ name }) => name)],
    ...districts.map(({ name, seats }, at) => [name, seats, ...columns.map(({ values }) => values[at])]),
    ...feet.map((row) => [row.name, row.seats, ...columns.map((own) => under(row, own))]),
  ];
  const merges = [];
  if (layout === 'tall') {
    rows = rows[0].map((_, at) => rows.map((row) => row[at]));
    rows[0][0] = w.list;
  } else if (layout === 'stacked') {
    const measures = [pick([w.votes, word()]), pick(['%', word()]), pick([w.seats, word()])];
    const spread = (row, parts) => [
      ...row.slice(0, 2),
      ...row
        .slice(2)
        .flatMap((cell, at) => (parties.includes(columns[at].name) ? parts(cell, columns[at].name) : [cell])),
    ];
    const blank = rows[0].map(() => '');
    const top = has('list numbers above', 0.4)
      ? [spread(blank, (_, party) => [`Liste ${parties.indexOf(party) + 1}`, '', ''])]
      : [];
    rows = [
      ...top,
      spread(rows[0], (cell) => [cell, '', '']),
      spread(blank, () => measures),
      ...rows
        .slice(1)
        .map((row, at) =>
          spread(row, (cell, party) =>
            districts[at]
              ? [cell, Math.round((1000 * cell) / totalOf(districts[at])) / 10, seatsWon[row[0]][party]]
              : [cell, '', ''],
          ),
        ),
    ];
    for (const [c, cell] of rows[top.length].entries())
      if (parties.includes(cell)) merges.push({ s: { r: top.length, c }, e: { r: top.length, c: c + 2 } });
  } else if (layout === 'municipalities') {
    const [above, bare] = [has('subtotal above', 0.3), has('subtotal by name alone', 0.5)];
    const divide = (row) => {
      const parts = Array.from({ length: whole(2, 4) }, () => [`${word()}dorf`, '']);
      const weights = parts.map(() => between(1, 4));
      for (const total of row.slice(2, 2 + parties.length)) {
        const own = weights.map((weight) => weight * between(0.8, 1.2));
        const counts = own.map((weight) => Math.floor((total * weight) / sum(own)));
        counts[0] += total - sum(counts);
        for (const [at, part] of parts.entries()) part.push(counts[at]);
      }
      const subtotal = [bare ? row[0] : `Total ${row[0]}`, ...row.slice(1)];
      return above ? [subtotal, ...parts] : [...parts, subtotal];
    };
    rows = [
      [w.circle, w.seats, ...parties],
      ...districts.flatMap(({ name, seats, votes }) => divide([name, seats, ...Object.values(votes)])),
      ...feet.map(({ name, seats, values }) => [name, seats, ...values]),
    ];
  } else if (layout === 'lists') {
    const again = has('written once', 0.6) ? pick(['', '"', '〃', 'idem']) : undefined;
    const [numbered, candidates] = [has('list numbers', 0.4), has('candidates', 0.3)];
    const lines = candidates || numbered ? figures : columns;
    rows = [[w.district, w.seats, w.list, ...(candidates ? [label(), w.name] : []), w.votes]];
    for (const [at, { name, seats }] of districts.entries()) {
      const own = (numbered ? shuffled(lines) : lines).flatMap(({ name: party, values }, place) => {
        const list = numbered ? `${String(place + 1).padStart(2, '0')} ${party}` : party;
        return candidates
          ? [0.4, 0.3, 0.2].map((part) => [list, values[at], word(), Math.floor(values[at] * part)])
          : [[list, values[at]]];
      });
      rows.push(
        ...own.map((row, line) => [
          ...(line > 0 && again !== undefined ? [again, again] : [name, seats]),
          ...row,
        ]),
      );
    }
  }

  const hidden = {};
  if (layout === 'wide' && format === 'xlsx' && has('hidden row', 0.2)) {
    rows.splice(1, 0, [label(), 5, ...columns.map((_, at) => 1000 * (at + 1))]);
    hidden['!rows'] = [{}, { hidden: true }];
  }
  if (has('footnotes', 0.25)) {
    const mark = pick(['*', ' 1)', '¹', ' (1)', ' a)']);
    const row = rows[whole(3, 4)];
    const at = pick([...row.keys()].filter((at) => String(row[at]).length > 4 || Number.isInteger(row[at])));
    row[at] += mark;
    rows.push([], [`${mark.trim()} ${word()} ${word()}`]);
  }
  if (has('second table', 0.15))
    rows.push(
      [],
      [label()],
      [w.district, w.seats, ...parties],
      ...districts.map(({ name, seats }) => [name, seats, ...parties.map((party) => seatsWon[name][party])]),
    );
  if (merges.length === 0 && !hidden['!rows'] && has('title', 0.4)) rows.unshift([`${word()} ${year}`], []);

  if (format !== 'csv') {
    const sheet = {
      ...utils.aoa_to_sheet(rows.map((row) => row.map((cell) => (cell === '' ? null : cell)))),
      ...hidden,
      '!merges': merges,
    };
    const bytes = write(
      { SheetNames: ['1'], Sheets: { 1: sheet } },
      { type: 'array', bookType: format, bookSST: true },
    );
    return { bytes: new Uint8Array(bytes), habits, labels };
  }
  const [delimiter, thousands] = [pick([';', ',', '\t']), pick(['', "'", '’'])];
  const text = (cell) =>
    Number.isInteger(cell) ? String(cell).replace(/\B(?=(\d{3})+$)/g, thousands) : String(cell);
  const width = Math.max(...rows.map(({ length }) => length));
  const lines = rows.map((row) =>
    Array.from({ length: width }, (_, at) => text(row[at] ?? '').replace(/^"$/, '""""')).join(delimiter),
  );
  return { bytes: Buffer.from(`\ufeff${lines.join('\r\n')}`, pick(['utf8', 'utf16le'])), habits, labels };
}
