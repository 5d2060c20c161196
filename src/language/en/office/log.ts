import { Term } from '../glossary.js';
import { quote } from '../style.js';

export const logWords = {
  circle: Term.circle,
  person: 'Person',
  all: 'All',
  wholeElection: (title: string) => `All of ${title}`,
  noEntries: 'No entry matches.',
  newest: 'Newest',
  older: 'Older',
  hash: "The entry's hash",
  name: 'Name',
  shift: (label: string, before: string, after: string) => `${label}: ${before} → ${after}`,
  added: (fact: string) => `Now: ${fact}`,
  removed: (fact: string) => `No longer: ${fact}`,
  agree: 'It agrees with the first entry in every figure.',
  differs: (label: string, first: string, second: string) =>
    `${label}: ${first} in the first entry, ${second} in the second`,
  decided: (label: string, first: string, second: string, decided: string) =>
    `${label}: ${decided} (${first} in the first entry, ${second} in the second)`,
  outcomes: {
    allocated: 'The seats are allocated.',
    'lot-required': 'A lot must be drawn.',
    'no-solution': 'No legal allocation exists.',
  },
  sentences: {
    'create-office': (by: string) => `${by} founded the office.`,
    'create-election': (by: string, what: string) => `${by} set up the election ${quote(what)}.`,
    'edit-setup': (by: string, what: string) => `${by} changed the set-up of ${quote(what)}.`,
    discard: (by: string, what: string) => `${by} discarded the election ${quote(what)}.`,
    amend: (by: string, what: string) => `${by} amended the set-up of ${quote(what)}.`,
    'withdraw-election': (by: string, what: string) => `${by} withdrew the election ${quote(what)}.`,
    'annul-district-lot': (by: string, what: string) =>
      `${by} struck out the lot among the districts of ${quote(what)}.`,
    'open-counting': (by: string, what: string) => `${by} opened the count of ${quote(what)}.`,
    'correct-name': (by: string, what: string) => `${by} corrected a name in ${quote(what)}.`,
    save: (by: string, what: string) => `${by} saved a draft of ${quote(what)}.`,
    submit: (by: string, what: string) => `${by} submitted ${quote(what)}.`,
    withdraw: (by: string, what: string) => `${by} took ${quote(what)} back to edit.`,
    'take-over': (by: string, what: string) => `${by} took over the first entry of ${quote(what)}.`,
    'save-second': (by: string, what: string) => `${by} saved a draft of the second entry of ${quote(what)}.`,
    'submit-second': (by: string, what: string) => `${by} submitted the second entry of ${quote(what)}.`,
    decide: (by: string, what: string) => `${by} decided the differences in ${quote(what)}.`,
    return: (by: string, what: string) => `${by} returned ${quote(what)}.`,
    approve: (by: string, what: string) => `${by} approved ${quote(what)}.`,
    'approve-district': (by: string, what: string) => `${by} approved the district ${quote(what)}.`,
    reopen: (by: string, what: string) => `${by} reopened ${quote(what)} for a correction.`,
    allocate: (by: string, what: string) => `${by} ran the allocation of ${quote(what)}.`,
    'record-lot': (by: string, what: string) => `${by} recorded a lot in ${quote(what)}.`,
    'annul-lots': (by: string, what: string) => `${by} struck out the lots of ${quote(what)}.`,
    publish: (by: string, what: string) => `${by} published the result of ${quote(what)}.`,
    'record-change': (by: string, what: string) => `${by} recorded a change in the term of ${quote(what)}.`,
    'strike-change': (by: string, what: string) => `${by} struck out a change in the term of ${quote(what)}.`,
    'set-delivery': (by: string, what: string) =>
      `${by} added to the delivery in eCH-0252 of ${quote(what)}.`,
    recount: (by: string, what: string) => `${by} ordered a recount in ${quote(what)}.`,
    'declare-binding': (by: string, what: string) =>
      `${by} recorded that the result of ${quote(what)} is binding.`,
    'annul-binding': (by: string, what: string) =>
      `${by} struck out the declaration that the result of ${quote(what)} is binding.`,
    'set-previous': (by: string, what: string) => `${by} changed the previous election of ${quote(what)}.`,
    'show-projection': (by: string, what: string) =>
      `${by} decided who sees the projection of ${quote(what)}.`,
    'create-account': (by: string, what: string) => `${by} made the account ${quote(what)}.`,
    'edit-account': (by: string, what: string) => `${by} changed the account ${quote(what)}.`,
    'reset-password': (by: string, what: string) => `${by} gave ${quote(what)} a new password.`,
    'revoke-sessions': (by: string, what: string) => `${by} ended the sessions of ${quote(what)}.`,
    'change-password': (by: string) => `${by} chose a new password.`,
    'set-second-factor': (by: string) => `${by} set up a second factor.`,
    'reset-second-factor': (by: string, what: string) => `${by} reset the second factor of ${quote(what)}.`,
    'require-second-factor': (by: string) => `${by} changed which roles need a second factor.`,
  },
};
