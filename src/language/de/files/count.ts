import type * as en from '../../en/files/count.js';
import type { Spot } from '../../writing.js';
import { documentWords } from '../errors.js';
import { seatCount, term } from '../glossary.js';
import { earlierSpot, n, plural, quote, series } from '../style.js';

const at = (place: Spot, from?: Spot): string => earlierSpot(documentWords.place, place, from);

export const countWords: typeof en.countWords = {
  twice: (name, first, place) =>
    `${quote(name)} kommt zweimal vor, zuerst in ${at(first, place)}. Behalten Sie den richtigen Eintrag${first.sheet === place.sheet ? '' : ', oder wählen Sie mit --sheet'}.`,
  otherSeats: (district, seats, first) =>
    `${district === '' ? 'Der Wahlkreis' : quote(district)} hat hier ${seatCount(seats)}, aber ${n(first.value)} in ${at(first.place)}. Geben Sie die Sitze des ganzen Wahlkreises an. Sind es die Sitze der Listen, lassen Sie sie mit --ignore weg.`,
  otherValue: (value, first) =>
    `${n(value)} weicht von der Angabe ${n(first.value)} für dasselbe in ${at(first.place)} ab.`,
  unmatched: (name, party, first, near) =>
    `${quote(name)} lässt sich keiner Person der Liste ${quote(party)} in ${at(first)} eindeutig zuordnen. ${near ? `Meinten Sie ${quote(near)}?` : 'Schreiben Sie den Namen wie dort, und geben Sie bei gleichen Namen die ID oder die Nummer an.'}`,
  uncounted: (name, party) =>
    `Die Stimmen von ${quote(name)} auf der Liste ${quote(party)} fehlen. Schreiben Sie 0 für keine.`,
  onlyNames:
    'Wo keine Datei die Stimmen der Kandidierenden enthält, werden diese weggelassen, und niemand wird als gewählt genannt.',
  otherCandidates: (party) => `Die Kandidierenden von ${quote(party)} sind nicht die des Wahlvorschlags.`,
  sameName: (written, name) => `${quote(written)} wird als ${quote(name)} gelesen.`,
  alike: (one, other) =>
    `${quote(one)} und ${quote(other)} zählen als zwei ${term.parties}. Sind sie eine, schreiben Sie sie gleich.`,
  alikeDistricts: (one, other) =>
    `${quote(one)} hat eine einzige Liste, die in ${quote(other)} fehlt. Ist es derselbe Wahlkreis, schreiben Sie ihn gleich.`,
  onlyZeros: (name) =>
    `${name === '' ? 'Die Tabelle' : quote(name)} hat nur Nullen. Prüfen Sie, ob ausgezählt ist.`,
  notTheSum: (what, value, sum) =>
    `${quote(what)} hat hier ${n(value)}, die Gemeinden des Wahlkreises ergeben aber ${n(sum)}.`,
  noList: (party, district) =>
    `${quote(party)} hat in ${quote(district)} Kandidierende, aber keine ${term.partyVotes}. Fügen Sie die Tabelle der ${term.partyVotes} hinzu. Sind es Namen von Listen, geben Sie --column party=TITEL an.`,
  noVotes: (district) => `Keine Tabelle nennt Stimmen für ${quote(district)}.`,
  noVotesAtAll:
    'Es wurden keine Stimmen gefunden. Fügen Sie eine Tabelle mit den Stimmen jeder Liste in jedem Wahlkreis hinzu.',
  noSeats: (district) => `Die Sitze von ${quote(district)} fehlen.`,
  noPopulation: (district) => `Die Einwohnerzahl von ${quote(district)} fehlt.`,
  noSeatsAtAll:
    'Die Sitze der Wahlkreise fehlen. Ergänzen Sie eine Spalte "Sitze", oder eine Spalte "Einwohner" und --seats N, hier oder in einem zweiten Blatt oder einer zweiten Datei.',
  noSeatsAlone: 'Die Sitzzahl fehlt. Geben Sie --seats N an, oder ergänzen Sie eine Spalte "Sitze".',
  noPopulationAtAll:
    'Die Einwohnerzahlen fehlen. Ergänzen Sie eine Spalte "Einwohner", oder nennen Sie sie mit --column population=TITEL.',
  suggestion: (name) => `Ist dasselbe gemeint wie ${quote(name)}? Dann schreiben Sie beide gleich.`,
  unfinished: (counted, all, open) =>
    `Die Auszählung ist nicht beendet: ${n(counted)} von ${plural(all, term.circle, `${term.circles}n`)} ausgezählt, noch offen: ${series(open.map(quote), 'and', 5)}.`,
  provisional: 'Die Datei bezeichnet ihre Zahlen als Zwischenergebnis.',
  noFinalResult: 'Es gibt noch kein Endergebnis. --interim nimmt die bisher gezählten Stimmen.',
  interimOnly: 'Diese Stimmen ergeben kein Endergebnis.',
  choose: (choices) => `Es gibt mehrere Wahlen: ${choices.join('; ')}. Wählen Sie eine mit --election.`,
  noSuchElection: (wanted, choices) =>
    `${quote(wanted)} bezeichnet nicht genau eine Wahl. Zur Auswahl stehen: ${choices.join('; ')}. Nennen Sie sie mit --election.`,
  choice: (number, name, districts) =>
    `${number} für ${quote(name)} (${plural(districts, term.district, term.districts)})`,
  majority: (names) =>
    `Als ${names.length === 1 ? 'Majorzwahl' : 'Majorzwahlen'} übergangen: ${series(names.map(quote), 'and', 5)}.`,
  noProportional:
    'Die Datei enthält keine Proporzwahl. Bei Majorzwahlen gibt es keine Listen, die Sitze erhalten.',
};
