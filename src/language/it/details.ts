import type * as en from '../en/details.js';
import { Term, term } from './glossary.js';
import { n } from './style.js';

export const detailWords: typeof en.detailWords = {
  index: 'Elenco A–Z',
  search: {
    label: 'Cercare un candidato, un comune, un circondario o un partito',
    hint: 'Nome, luogo o partito',
    found: 'Risultati',
    none: 'Nessun risultato.',
    failed: 'Non è stato possibile caricare la ricerca. L’elenco contiene tutti i nomi.',
  },
  allMunicipalities: 'Tutti i comuni',
  parties: 'Partiti',
  lists: Term.lists,
  candidates: 'Candidati',
  candidatesLead: 'I seggi di una lista vanno ai suoi candidati più votati.',
  calculation: 'Il calcolo',
  calculationLead: 'Ogni riga si può verificare con una calcolatrice.',
  wholeCalculation: 'Il calcolo per tutti i circondari',

  elected: 'Persona eletta.',
  notElected: 'Persona non eletta.',
  substitute: (place) => `Persona non eletta: ${term.substitute} n. ${n(place)}.`,
  votes: (votes, count) => `${votes} ${count === 1 ? 'voto' : 'voti'}.`,
  rank: (rank, all) => `Rango ${n(rank)} su ${n(all)} nella lista.`,
  spare: (votes, name) => `Voti di vantaggio su ${name}, primo ${term.substitute}: ${votes}.`,
  lacking: (votes, name) => `Voti di distacco da ${name}, ultima persona eletta: ${votes}.`,
  unrivalled: 'Tutti i candidati della lista sono eletti.',
  seatless: 'Qui la lista non ha seggi.',
  byMunicipality: 'Voti per comune',
  bySource: 'Provenienza dei voti',
  ballots: 'Schede',
  unchanged: 'Propria lista, invariate',
  changed: (party) => `${party}, variate`,
  noHeading: 'Senza intestazione',

  here: 'Qui',
  overall: 'In totale',
  sharesNote: `Quote dei ${term.partyVotes}. In totale: la ${term.voterShare} in tutti i circondari.`,
  uncounted: 'Lo spoglio non è concluso.',
  mostVotesHere: 'I più votati qui',

  panachage: {
    title: 'Panachage',
    lead: 'Sulla scheda si possono scrivere candidati di altre liste. Ognuna di queste righe sposta un voto da una lista a un’altra.',
    inVoters:
      'Le cifre contano elettori: i voti di ogni circondario sono divisi per quelli di cui vi dispone una persona, così che i circondari si possano sommare.',
    inVotes: 'I voti che le schede di ogni lista hanno dato ai candidati delle altre liste.',
    partial: (known, all) => `Circondari di cui è noto il panachage: solo ${n(known)} su ${n(all)}.`,
    flows: 'Chi ha dato a chi',
    picture:
      'Dei nastri collegano le liste che hanno dato a quelle che hanno ricevuto. Le cifre sono nella tabella qui sotto.',
    fromTo: 'Da ↓ a →',
    busiest: (count) => `Figurano solo i ${n(count)} partiti che hanno dato e ricevuto di più.`,
    draws: 'Chi ha attinto di più dalle altre liste',
    given: 'Dati',
    received: 'Ricevuti',
    balance: 'Bilancio',
    perThousand: 'Ogni 1000',
    perThousandNote:
      'Voti dalle schede di altre liste, e gli stessi ogni 1000 elettori di quelle liste nel circondario. Le schede senza intestazione non contano.',
    download: 'Il panachage in formato CSV',
  },

  newsroom: {
    nav: 'Dati',
    title: 'Dati e incorporamento',
    data: 'File',
    dataLead: 'I loro nomi e le loro colonne sono gli stessi in ogni lingua e per ogni elezione.',
    files: {
      'candidates.csv': 'Una riga per ogni candidato, con voti, rango ed eventuale elezione.',
      'panachage.csv': 'Una riga per ogni candidato e ogni lista le cui schede gli hanno dato voti.',
      'datapackage.json': 'Il significato delle colonne dei file CSV, come Frictionless Data Package.',
      'parliament.svg': 'L’emiciclo come immagine.',
    },
    embeds: 'Per la propria pagina',
    embedsLead: 'Incollare il codice nella propria pagina. Non imposta cookie e non traccia nessuno.',
    relative: 'Anteporre l’indirizzo di questo sito a quello indicato nel codice.',
    parliament: 'Il parlamento',
    more: 'Il risultato completo',
  },
};
