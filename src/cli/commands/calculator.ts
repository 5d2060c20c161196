import { once } from 'node:events';
import { readFileSync } from 'node:fs';
import { createServer, type RequestListener } from 'node:http';
import type { AddressInfo } from 'node:net';
import { InputError } from '../../election/input-error.js';
import { localize, say } from '../../language/language.js';
import { type CalculatorCommandWords, calculatorCommandWords } from '../../language/words.js';
import { packageFile } from '../../package-files.js';
import { pagePolicy } from '../../publish/policy.js';
import { type Command, EXIT } from '../command.js';

const LOOPBACK = '127.0.0.1';
/** Browsers keep a page's data by its port, so the edits are only found again on the same one. */
const USUAL_PORT = 8104;

function refusal(code: string, sentence: (m: CalculatorCommandWords) => string): InputError {
  return new InputError({ code, place: {}, text: localize(calculatorCommandWords, sentence) });
}

function serve(page: Buffer): RequestListener {
  const headers = {
    'content-type': 'text/html; charset=utf-8',
    'content-length': page.length,
    'content-security-policy': pagePolicy(page),
    'x-content-type-options': 'nosniff',
    'cache-control': 'no-cache',
  };
  return ({ method, url = '' }, response) => {
    if (!['/', '/calculator.html'].includes(url.split('?')[0]!)) response.writeHead(404).end();
    else if (method !== 'GET' && method !== 'HEAD') response.writeHead(405, { allow: 'GET, HEAD' }).end();
    else response.writeHead(200, headers).end(page);
  };
}

const command: Command = {
  usage: '[options]',
  about: say(calculatorCommandWords).about,
  options: { port: { value: 'N', help: say(calculatorCommandWords).port(USUAL_PORT) } },
  examples: ['calculator', 'calculator --port 9000'],

  async run(call) {
    if (call.operands.length > 0) throw refusal('usage', (m) => m.noFiles);
    const asked = call.wholeNumber('port', 0, 65_535);
    const server = createServer(serve(readFileSync(packageFile('dist/assets/calculator.html'))));
    const listen = (port: number): Promise<unknown> => once(server.listen(port, LOOPBACK), 'listening');
    await listen(asked ?? USUAL_PORT).catch(({ code }: NodeJS.ErrnoException) => {
      if (asked === undefined) return listen(0);
      throw refusal('port-unavailable', (m) => m.cannotListen(asked, String(code)));
    });

    const stopped = new Promise((stop) => process.once('SIGINT', stop).once('SIGTERM', stop));
    const fragment = call.option('lang') ? `#${call.language}` : '';
    call.terminal.print(`http://${LOOPBACK}:${(server.address() as AddressInfo).port}/${fragment}\n`);
    call.terminal.notice(calculatorCommandWords[call.language].running);
    await stopped;
    server.close();
    server.closeAllConnections();
    return EXIT.complete;
  },
};

export default command;
