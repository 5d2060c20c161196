import { expect, test } from 'vitest';
import { allocate, verify } from '../../src/index.js';
import { fixture } from '../support/fixtures.js';

const election = {
  parties: ['A', 'B', '__proto__'],
  districts: ['North', 'South'].map((name) => ({
    name,
    region: 'Upper',
    seats: 3,
    votes: JSON.parse('{"A": 620, "B": 700, "__proto__": 90}'),
  })),
};

function refusal(names) {
  try {
    allocate({ ...election, names });
  } catch ({ code, message }) {
    return `${code} ${message}`;
  }
}

test.each([
  [[], 'invalid-value names: Found […]'],
  [{ es: {} }, 'unknown-language names.es: Unknown language "es". Use "de", "fr", "it", "rm" or "en".'],
  [{ fr: 'Titre' }, 'invalid-value names.fr: Found "Titre"'],
  [{ fr: { partis: {} } }, 'unknown-key names.fr.partis: Unknown key "partis". Did you mean "parties"?'],
  [{ fr: { title: ' ' } }, 'invalid-value names.fr.title'],
  [{ fr: { districts: { Nort: 'Nord' } } }, 'no district "Nort". Did you mean "North"?'],
  [{ fr: { districts: { 'North ': 'Nord' } } }, 'differ only in spaces or in how accents are encoded'],
  [{ fr: { parties: { C: 'c' } } }, 'unknown-party names.fr.parties.C'],
  [{ fr: { regions: { Lower: 'Bas' } } }, 'unknown-region names.fr.regions.Lower'],
  [{ fr: { parties: { A: 1 } } }, 'invalid-value names.fr.parties.A'],
  [
    { fr: { parties: { A: 'B' } } },
    'duplicate-name names.fr.parties.A: In this language "B" and "A" would both',
  ],
  [
    { it: { districts: { North: 'Città', South: ' Citta\u0300' } } },
    'duplicate-name names.it.districts.South',
  ],
])('the names %j are refused', (names, message) => {
  expect(refusal(names)).toContain(message);
});

test('names may be swapped, or be those of another kind', () => {
  const parties = JSON.parse('{"A": "B", "B": "A", "__proto__": "North"}');
  expect(refusal({ rm: { parties }, fr: {} })).toBeUndefined();
});

test('names change nothing in a result but its election', () => {
  const plain = fixture('elections/zug-2018');
  const reversed = (keys) => Object.fromEntries(keys.toSorted().map((key, at) => [key, `N${99 - at}`]));
  const own = {
    parties: reversed(plain.parties),
    districts: reversed(plain.districts.map(({ name }) => name)),
  };
  const result = allocate({ ...plain, names: { de: own, en: own } });
  expect({ ...result, election: plain }).toEqual(allocate(plain));
  expect(verify(result).valid).toBe(true);
});
