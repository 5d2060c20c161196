import { expect, test } from 'vitest';
import { file, openOffice } from './support.js';

test("refusals and notices name the screen's fields, never a flag or a path", async () => {
  const { admin } = await openOffice();
  const said = async (path, body) => {
    const { text, problems = [], notices = [] } = (await admin.send('POST', path, body)).body;
    const all = [text ?? [], problems.map(({ text }) => text), notices].flat();
    expect(JSON.stringify(all)).not.toMatch(/--[a-z]|body\/|\w\[\d/);
    return all.map(({ en }) => en).join(' ');
  };
  const upload = (name, content) => said('elections', { files: [file(name, content)] });
  expect(await upload('a.csv', 'District,Population,A,B\nNorth,500,1,2\nSouth,700,3,4')).toContain(
    'Use the field "Seats in the parliament".',
  );
  expect(await upload('b.csv', Buffer.from('District,Seats,Grüne,B\nNorth,2,10,20', 'latin1'))).toContain(
    'saved as UTF-8',
  );
  expect(await upload('c.json', '{"districts": [{"name": "N", "seats": 2, "votes": {"A": -1}}]}')).toContain(
    'Districts › no. 1 › Votes › "A"',
  );
  expect(await said('accounts', { name: 'x', fullName: ' ', roles: ['clerk'] })).toBe(
    'The request is not valid: "Name" has a value that is not allowed.',
  );
});
