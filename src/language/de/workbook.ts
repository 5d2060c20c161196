import type * as en from '../en/workbook.js';
import { term } from './glossary.js';

export const workbookWords: typeof en.workbookWords = {
  overview: 'Übersicht',
  about:
    'Diese Arbeitsmappe rechnet die Sitzzuteilung mit einfachen Formeln und ohne Makros nach. Blaue Zahlen stammen aus dem veröffentlichten Ergebnis: Stimmen, Divisoren und die zu prüfenden Sitze. Alles andere wird hier berechnet. Wählen Sie eine Zelle, um ihre Formel zu sehen; ändern Sie eine Zahl, und die Prüfungen zeigen, ob die veröffentlichten Sitze noch stimmen.',
  proof:
    'Die Divisoren sind der Beweis: Ergibt jeder Quotient gerundet die veröffentlichten Sitze und stimmen alle Summen, ist die Zuteilung die gesetzmässige.',
  aboutBorderline:
    'Eine Tabellenkalkulation rechnet mit 15 Stellen. Liegt ein Quotient auf einer Rundungsgrenze oder zu nahe daran, lässt die Formel beide benachbarten Sitzzahlen gelten, und die Zeile vermerkt es.',
  sheet: 'Blatt',
  checks: 'Prüfungen',
  passed: 'Bestanden',
  all: 'Ganze Wahl',
  failed: 'FEHLER',
  check: 'Prüfung',
  published: 'Veröffentlicht',
  remark: 'Bemerkung',
  due: 'Anspruch',
  counted: 'Massgebende Stimmen',
  qualified: 'Nimmt teil (1 = ja)',
  elected: 'Gewählt (1 = ja)',
  highest: 'Höchster Anteil',
  size: 'Sitze insgesamt',
  least: 'Mindestzahl je Wahlkreis',
  most: 'Höchstzahl je Wahlkreis',
  part: 'Teil',
  filled: 'Besetzung',
  peopleLeft: 'Verbleibende Einwohner',
  seatsLeft: 'Verbleibende Sitze',
  shift: 'Zuschlag vor dem Abrunden',
  borderline: 'Auf 13 Stellen genau an einer Rundungsgrenze',
  names: { kind: 'Name von', shown: 'In dieser Arbeitsmappe', key: 'In result.json', title: 'Wahl' },
  quorum: {
    district: 'Quorum in einem Wahlkreis, %',
    total: 'Quorum aller Stimmen, %',
    voters: `Quorum aller ${term.voterNumbers}, %`,
  },
  sheets: {
    votes: {
      name: 'Stimmen',
      title: term.partyVotes,
      note: `Leere Zelle: Die ${term.party} hat in diesem Wahlkreis keine Liste.`,
    },
    districts: {
      name: term.districts,
      title: term.toDistricts,
      note: 'Die Sitze, die jeder Wahlkreis besetzt.',
    },
    shares: {
      name: 'Anteile',
      title: 'Anteile in den Wahlkreisen',
      note: `Der Anteil jeder Liste an den ${term.partyVotes} ihres Wahlkreises.`,
    },
    voters: {
      name: term.voterNumbers,
      title: term.voterNumbers,
      note: `Die ${term.partyVotes}, in Wählende umgerechnet.`,
    },
    parties: {
      name: term.parties,
      title: term.toParties,
      note: 'Wer an der Sitzzuteilung teilnimmt, und mit wie vielen Sitzen.',
    },
    alliances: {
      name: 'Verbindungen',
      title: `Sitze der ${term.alliances}`,
      note: `Die Stimmen einer ${term.alliance} werden durch den Divisor des Wahlkreises geteilt, die einer ${term.subAlliance} durch den ihrer ${term.alliance}, und abgerundet.`,
    },
    lists: {
      name: term.lists,
      title: term.toLists,
      note: `Es zählen nur die Stimmen der teilnehmenden ${term.parties}. Eine Liste, deren ${term.party} oder ${term.alliance} keinen Sitz hat, hat keinen Divisor und geht leer aus.`,
    },
    seats: {
      name: term.seats,
      title: 'Sitze und Divisoren',
      note: 'Die Sitze aus dem Blatt Listen, und ob ihre Summen stimmen.',
    },
    names: {
      name: 'Namen',
      title: 'Übersetzte Namen',
      note: 'Wo diese Arbeitsmappe einen übersetzten Namen hat, steht in den offenen Daten der Name daneben.',
    },
    others: {
      name: 'Andere Sitze',
      title: 'Sitze ausserhalb der Schritte',
      note: 'Die einzige Liste eines Wahlkreises erhält seine Sitze. Ein einzelner Sitz geht an die meisten Stimmen.',
    },
    candidates: {
      name: 'Kandidierende',
      title: 'Sitze der Kandidierenden',
      note: 'Die Sitze einer Liste gehen an ihre Kandidierenden mit den meisten Stimmen.',
    },
  },
};
