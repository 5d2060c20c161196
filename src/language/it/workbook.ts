import type * as en from '../en/workbook.js';
import { Term, term } from './glossary.js';

export const workbookWords: typeof en.workbookWords = {
  overview: 'Panoramica',
  about:
    'Questa cartella di lavoro ripete la ripartizione con semplici formule e senza macro. Le cifre in blu provengono dal risultato pubblicato: voti, divisori e seggi da verificare. Tutto il resto è calcolato qui. Selezionando una cella se ne vede la formula; cambiando una cifra, i controlli mostrano se i seggi pubblicati tornano ancora.',
  proof:
    'I divisori sono la prova: se ogni quoziente arrotondato dà i seggi pubblicati e tutte le somme tornano, la ripartizione è quella prevista dalla legge.',
  aboutBorderline:
    'Un foglio di calcolo lavora con 15 cifre. Se un quoziente cade su una soglia di arrotondamento, o troppo vicino a essa, la formula accetta entrambi i numeri di seggi adiacenti e la riga lo segnala.',
  sheet: 'Foglio',
  checks: 'Controlli',
  passed: 'Superati',
  all: 'Intera elezione',
  failed: 'ERRORE',
  check: 'Controllo',
  published: 'Pubblicati',
  remark: 'Osservazione',
  due: 'Spettanti',
  counted: 'Voti determinanti',
  qualified: 'Partecipa (1 = sì)',
  elected: 'Eletto/a (1 = sì)',
  highest: 'Quota più alta',
  size: 'Totale dei seggi',
  least: 'Minimo per circondario',
  most: 'Massimo per circondario',
  part: 'Parte',
  filled: 'Modo di assegnazione',
  peopleLeft: 'Abitanti restanti',
  seatsLeft: 'Seggi restanti',
  shift: 'Aggiunta prima di troncare',
  borderline: 'Su una soglia di arrotondamento, a 13 cifre',
  names: { kind: 'Nome di', shown: 'In questa cartella di lavoro', key: 'In result.json', title: 'Elezione' },
  quorum: {
    district: 'Quorum in un circondario, %',
    total: 'Quorum su tutti i voti, %',
    voters: `Quorum sui ${term.voterNumbers}, %`,
  },
  sheets: {
    votes: {
      name: 'Voti',
      title: Term.partyVotes,
      note: `Cella vuota: il ${term.party} non ha una lista in quel circondario.`,
    },
    districts: {
      name: 'Circondari',
      title: Term.toDistricts,
      note: 'I seggi che spettano a ogni circondario.',
    },
    shares: {
      name: 'Quote',
      title: 'Quote nei circondari',
      note: `La quota di ogni lista sui ${term.partyVotes} del suo circondario.`,
    },
    voters: {
      name: 'Elettori',
      title: Term.voterNumbers,
      note: `I ${term.partyVotes}, convertiti in elettori.`,
    },
    parties: {
      name: Term.parties,
      title: Term.toParties,
      note: 'Chi partecipa alla ripartizione, e con quanti seggi.',
    },
    alliances: {
      name: 'Congiunzioni',
      title: `Seggi alle ${term.alliances}`,
      note: `I voti di una ${term.alliance} sono divisi per il divisore del circondario, quelli di una ${term.subAlliance} per il divisore della sua congiunzione; si arrotonda per difetto.`,
    },
    lists: {
      name: Term.lists,
      title: Term.toLists,
      note: `Contano solo i voti dei ${term.parties} che partecipano. Una lista il cui gruppo o la cui congiunzione non ha seggi non ha un divisore e non ne ottiene.`,
    },
    seats: {
      name: Term.seats,
      title: 'Seggi e divisori',
      note: 'I seggi del foglio Liste e il controllo delle loro somme.',
    },
    names: {
      name: 'Nomi',
      title: 'Nomi tradotti',
      note: 'Dove questa cartella di lavoro usa un nome tradotto, i dati aperti usano quello accanto.',
    },
    others: {
      name: 'Altri seggi',
      title: 'Seggi al di fuori delle fasi',
      note: 'L’unica lista di un circondario ne ottiene i seggi. Un seggio unico va a chi ha più voti.',
    },
    candidates: {
      name: 'Candidati',
      title: 'Seggi ai candidati',
      note: 'I seggi di una lista vanno ai suoi candidati nell’ordine dei voti ottenuti.',
    },
  },
};
