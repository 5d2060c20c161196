// The words by which a header is known, in the four languages. Case, accents and punctuation do not matter.

/** Columns that say whom a row is about. `region` stands in for the district where nothing names that. */
export const LABELS = {
  district: `district, districts, district name, electoral district, constituency, constituencies, wahlkreis,
    wahlkreise, wahlkreisname, wahlkreis name, wahlkreisbezeichnung, wk, circonscription, circonscriptions,
    circonscription électorale, cercle électoral, arrondissement électoral, circondario, circondari,
    circonscriptions électorales, arrondissements électoraux, district électoral, circondario elettorale,
    circondari elettorali, circolo elettorale, circoscrizione, circoscrizioni, collegio, collegio elettorale`,
  region: `bezirk, bezirke, kreis, kreise, amt, amtei, arrondissement, arrondissements, cercle, circolo, circoli,
    distretto, distretti`,
  subDistrict: `unterwahlkreis, unterwahlkreise, sous arrondissement, sous arrondissement électoral, sub district,
    subdistrict, sottocircondario`,
  area: 'region, regions, regionen, wahlregion, regione, regioni, région électorale, electoral region',
  municipalityId: `bfs, bfs nr, bfs nummer, bfs id, bfs code, bfs no, bfs gemeindenummer, gdenr, gde nr, gemeindenummer,
    gemeinde nr, gemeinde id, gemeindecode, no ofs, nr ofs, numéro ofs, ofs, no commune, numero ust, no ust, nr ust, n ust,
    municipality id, municipality number, municipality no`,
  listNumber: `listennummer, listennr, listen nr, liste nr, list number, list no, list id, no de liste, no liste, nr de liste,
    nr liste, numéro de liste, numero lista, numero di lista, nr lista`,
  person:
    'person, person id, personen id, personen nr, personennummer, personne, id personne, persona, id persona',
  birthYear: `birth year, year of birth, born, jahrgang, jg, geburtsjahr, geburtsdatum, année de naissance,
    date de naissance, né en, né e en, anno di nascita, data di nascita`,
  incumbent: 'incumbent, bisher, bisherig, bisherige, sortant, sortante, sortant e, uscente',
  candidateNumber:
    'number on the ballot, nummer auf dem wahlzettel, numéro sur le bulletin, numero sulla scheda',
  printed:
    'printed, times printed, kumuliert, vorkumuliert, cumulé, cumulé e, précumulé, cumulato, precumulato',
  occupation: 'occupation, profession, beruf, berufsbezeichnung, tätigkeit, métier, professione',
  residence: 'residence, place of residence, wohnort, wohngemeinde, wohnsitz, domicile, domicilio',
  origin:
    "origin, place of origin, heimatort, bürgerort, origine, lieu d'origine, attinenza, luogo d'origine",
  municipality: `municipality, municipalities, municipality name, counting circle, circle, gemeinde, gemeinden,
    gemeindename, gemeinde name, politische gemeinde, auszählkreis, zählkreis, commune, communes,
    commune politique, cercle de dépouillement, comune, comuni, comune politico, sezione di spoglio`,
  party: `party, parties, party name, list, lists, list name, partei, parteien, parteiname, parteibezeichnung,
    liste, listen, listenname, listenbezeichnung, listenkürzel, listengruppe, listengruppen, parti, partis, listes,
    parti politique, groupe de listes, groupes de listes, partito, partiti, partito politico, lista, gruppo di liste,
    gruppi di liste`,
  candidate: `candidate, candidates, candidate name, kandidat, kandidatin, kandidat in, kandidaten, kandidierende,
    kandidatur, kandidatenname, name vorname, vorname name, candidat, candidats, candidat e, nom prénom,
    nom et prénom, prénom et nom, candidat e s, candidato, candidata, candidati, candidato a, cognome e nome,
    nome e cognome`,
  name: 'name, nom, nome, bezeichnung, dénomination, denominazione',
  lastName:
    'last name, lastname, family name, surname, nachname, familienname, nom de famille, cognome, cognome del candidato',
  firstName: 'first name, firstname, given name, vorname, prénom, prénom du candidat',
  candidateId: `candidate id, candidate number, candidate no, kandidaten id, kandidaten nr, kandidatennummer,
    kandidat nr, kand nr, numéro de candidat, no candidat, numero candidato`,
  id: 'id',
  alliance: 'alliance',
  subAlliance: 'sub alliance',
  elected: 'elected, gewählt, élu, élue, élu e, élus, eletto, eletta, eletto a, eletti',
  counted: 'counted, ausgezählt, dépouillé, scrutinato',
};

/** The words of which the headers of figures are made. A label of nothing else is never a party. */
export const WORDS = {
  total: `total, totals, totale, totali, totaux, sum, summe, somme, somma, gesamt, insgesamt, zusammen, gesamttotal,
    gesamtsumme, gesamtergebnis, subtotal, subtotale, zwischentotal, zwischensumme, overall, all, alle, tous, tutti, tot`,
  seats: `seats, seat, mandates, magnitude, sitze, sitz, sitzzahl, sitzanspruch, wahlkreissitze, mandate, mandatszahl, sièges, siège,
    mandats, seggi, seggio, mandati`,
  population: `population, inhabitants, residents, bevölkerung, wohnbevölkerung, bevölkerungszahl, einwohner,
    einwohnerzahl, einwohnerinnen, einwohnende, habitants, popolazione, abitanti`,
  votes: `votes, vote, lines, linien, zeilen, lignes, stimmen, stimmenzahl, voix, suffrages, voti, suffragi, parteistimmen, listenstimmen,
    kandidatenstimmen, zusatzstimmen, leerstimmen, stimmentotal, gesamtstimmen`,
  ballots:
    'ballots, ballot, papers, wahlzettel, stimmzettel, wz, bulletins, schede, votants, votanti, wählende, stimmende, voters, wähler',
  eligible: `eligible, registered, electorate, electors, stimmberechtigte, wahlberechtigte, stimmberechtigten,
    wahlberechtigten, électeurs, inscrits, elettori, iscritti, aventi`,
  blank:
    'blank, blanks, empty, leer, leere, leeren, leerstimmen, blanc, blancs, blanches, bianco, bianchi, bianche',
  invalid:
    'invalid, spoilt, spoiled, void, rejected, ungültig, ungültige, ungültigen, nul, nuls, nulli, nulle',
  valid: 'valid, gültig, gültige, gültigen, valables, valides, validi, valide',
  party:
    'party, list, partei, listen, parteistimmen, listenstimmen, parti, liste, lista, partito, parties, parteien, partis, partiti',
  candidate:
    'candidate, candidates, personal, kandidatenstimmen, persönliche, nominatifs, personali, preferenziali',
  additional: 'additional, zusatzstimmen, complémentaires, supplementari, complemento',
  /** Figures worked out from others. */
  statistic: `share, turnout, participation, partecipazione, affluenza, quota, rate, taux, strength, stärke, force,
    forza, change, difference, diff, differenz, veränderung, différence, differenza, quorum, divisor, quotient,
    wählerzahl, average, mean, median, durchschnitt, mittelwert, moyenne, media, pondérés, diviseur, écart, divisore, quoziente`,
  /** Other figures and facts that have no part in an allocation. */
  other: `voter, no, nr, nummer, index, unnamed, code, bfs, ofs, ust, plz, listennummer, listennr, gemeindenummer,
    gemeindecode, kennziffer, kennzahl, schlüssel, briefwahl, postal, wahlkreisnummer, rank, rang, position, platz, listenplatz, year, jahr, année, anno, jahrgang, date,
    datum, data, remark, remarks, note, notes, comment, comments, bemerkung, bemerkungen, remarque, remarques,
    osservazioni, osservazione, rango, status, area, fläche, superficie, unchanged, changed, modified, unverändert, unveränderte,
    verändert, veränderte, modifiés, compacts, stimmrechtsausweise, vereinzelte, abstentions, enthaltungen, won,
    gewonnen, gewonnene, obtenus, ottenuti, panachage, panachés, panachées, panaschiert, panaschierte, panaschieren,
    panachati, kumulierte, cumulés, cumulati`,
  filler: `of, the, in, and, number, count, cast, received, returned, resident, grand, district, constituency, wahlkreis, anzahl, anz, zahl, der, und,
    zu, eingegangene, eingelegte, eingelegt, eingegangen, abgegeben, abgegebene, ständige, vergebende, innen, de, des, du, nombre, nb, rentrés,
    exprimés, résidante, général, sous, di, dei, numero, diritto, voto, rientrate, residente, generale`,
};

/** Whole headers of figures, whose single words would say too little or may be part of a party's name. */
export const FIGURE_LABELS = {
  seats: `sièges à repourvoir, sièges à attribuer, sièges de la circonscription, députés, nombre de députés, députés à élire,
    seggi da assegnare, seggi da attribuire, seggi da occupare, seggi del circondario, deputati, numero di deputati,
    deputati da eleggere`,
  population: `population suisse, population suisse de résidence, population de résidence, population légale,
    population résidante permanente, population résidente permanente, nombre d'habitants, popolazione svizzera,
    popolazione svizzera residente, popolazione residente svizzera, popolazione residente permanente`,
  votes: 'suffrages obtenus, voix obtenues, voti ottenuti, suffragi ottenuti, voti emessi',
  candidateVotes: 'suffrages des candidats, voti dei candidati, suffragi dei candidati',
  blankVotes: 'suffrages non exprimés',
  eligibleVoters: `ayants droit, ayants droit au vote, électrices et électeurs, électrices et électeurs inscrits,
    iscritti in catalogo, iscritti nel catalogo`,
  ballotsReceived: 'bulletins déposés, bulletins reçus, schede deposte',
  // The voter number of Grisons, which in other tables may count the eligible voters: neither is needed.
  other:
    'numero di elettori, suppléants, députés suppléants, nombre de suppléants, supplenti, deputati supplenti',
};

/** In a title: what each party has in each district, and is not its party votes. */
export const OTHER_FIGURES = `voter number, voter numbers, wählerzahl, wählerzahlen, suffrages pondérés, numero di elettori,
  numeri di elettori, vote share, vote shares, voter share, voter shares, wähleranteil, wähleranteile, stimmenanteil,
  stimmenanteile, parteistärke, parteistärken, force des partis, forza dei partiti, ballots, wahlzettel, bulletins, schede,
  candidate votes, kandidatenstimmen, suffrages nominatifs, voti personali, voti preferenziali, suffragi personali,
  additional votes, zusatzstimmen, suffrages complémentaires, voti supplementari, voti di complemento,
  suffragi di complemento`;

/** Words that say no more than which part or which time a figure is of. Alone, they may be a name. */
export const QUALIFIERS = `neu, neue, new, nouveau, nouveaux, nuovi, alt, bisher, bisherige, old, previous, vorher, précédent, männer,
  frauen, men, women, hommes, femmes, uomini, donne, schweizer, ausländer, ausländische, auslandschweizer, swiss, foreign, suisses,
  étrangers, brieflich, briefliche, urne, correspondance, per, pro, par, je, mit, ohne, avec, sans, with, without, con, senza, la, le,
  en, von, für, im, am, erhalten, erhaltene, personen, persons, gemeinden, bezeichnung, stand, dezember, prozent, percent`;

/** Known words that parties have chosen as their whole name. */
export const ALSO_NAMES =
  'forza, force, change, partecipazione, participation, beteiligung, quorum, stärke, platz, area';
