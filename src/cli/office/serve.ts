import { type AddressInfo, isIP } from 'node:net';
import { join } from 'node:path';
import { officeCommandWords } from '../../language/words.js';
import {
  foundOffice,
  foundRehearsal,
  isFounded,
  type Passwords,
  renewRehearsalPasswords,
} from '../../office/founding.js';
import { isLoopback } from '../../office/http/guard.js';
import { createServer } from '../../office/http/server.js';
import { Office } from '../../office/office.js';
import { Page } from '../../report/text/layout.js';
import { type Call, EXIT, type ExitCode } from '../command.js';
import { misuse } from './misuse.js';

const PORT = 8023;
/** Connections not yet accepted. One that finds no room waits a second or more to try again. */
const BACKLOG = 4096;

export async function serve(call: Call, folder: string): Promise<ExitCode> {
  const { language, terminal } = call;
  const m = officeCommandWords[language];
  const port = call.wholeNumber('port', 0, 65_535) ?? PORT;
  const host = call.option('host') || '127.0.0.1';
  const origin = readOrigin(call.option('origin'));
  const proxies = call.options('proxy');
  for (const proxy of proxies) if (!isIP(proxy)) throw misuse((m) => m.badProxy(proxy));
  const local = isLoopback(host);
  const demo = call.flag('demo');

  const office = new Office(folder);
  const report = (text: string): void => {
    for (const line of text.split('\n')) terminal.notice(line);
  };
  const server = await createServer(office, { local, origin, proxies, report });
  try {
    const resumed = isFounded(office);
    if (demo && resumed && !office.rehearsal) throw misuse((m) => m.notRehearsal);
    // First, so that no password is made and then lost to a port that is taken.
    await server
      .listen({ host, port, backlog: BACKLOG })
      .catch(({ code, message }: NodeJS.ErrnoException) => {
        throw misuse((m) =>
          code === 'EADDRINUSE' ? m.portTaken(port) : m.cannotListen(host, code ?? message),
        );
      });
    let passwords: Passwords = new Map();
    if (!resumed) passwords = await (demo ? foundRehearsal : foundOffice)(office, language);
    else if (demo) passwords = await renewRehearsalPasswords(office);

    const name = host === '0.0.0.0' || host === '::' ? 'localhost' : isIP(host) === 6 ? `[${host}]` : host;
    const address = origin ?? `http://${name}:${(server.server.address() as AddressInfo).port}`;
    const page = new Page(terminal.color).heading(office.rehearsal ? m.rehearsal : m.running).list([
      [m.staffAddress, `${address}/office/`],
      [m.publicAddress, `${address}/`],
      [m.staticFiles, join(folder, 'public')],
    ]);
    if (passwords.size > 0) page.table({ head: [m.account, m.password], rows: [...passwords], left: [0, 1] });
    if (demo)
      page.paragraph(m.allRoles).verbatim([`${address}/office/#/roles/${[...passwords.values()].join('.')}`]);
    if (demo && resumed) page.paragraph(m.resumed(folder));
    if (!demo && !resumed) page.paragraph(m.shownOnce);
    for (const { text } of office.store.faults) terminal.notice(text[language]);
    if (!local && !origin?.startsWith('https:')) terminal.notice(m.withoutTls);

    const stopped = new Promise((resolve) => process.once('SIGINT', resolve).once('SIGTERM', resolve));
    terminal.print(String(page));
    await stopped;
    return EXIT.complete;
  } finally {
    // Requests under way may finish, but a browser's idle connection must not hold up the end.
    const deadline = setTimeout(() => server.server.closeAllConnections(), 2000);
    await server.close();
    clearTimeout(deadline);
  }
}

function readOrigin(given: string | undefined): string | undefined {
  if (given === undefined) return undefined;
  const url = URL.canParse(given) ? new URL(given) : undefined;
  if (!url || !/^https?:$/.test(url.protocol) || url.href !== `${url.origin}/`)
    throw misuse((m) => m.badOrigin(given));
  return url.origin;
}
