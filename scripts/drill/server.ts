// The built command as a child process on loopback, and a client for it. The drill talks to nothing else.
import { type ChildProcess, execFile, spawn } from 'node:child_process';
import { once } from 'node:events';
import { Agent, request } from 'node:http';
import { packageFile } from '../../src/package-files.js';

const CLI = packageFile('dist/cli.cjs');

export interface Answer {
  status: number;
  bytes: Buffer;
  cookie?: string;
}

export class Server {
  private readonly agent = new Agent({ keepAlive: true, maxSockets: 1000 });

  private constructor(
    private readonly child: ChildProcess,
    private readonly port: number,
    /** What it printed at the start. */
    readonly greeting: string,
  ) {}

  static async start(folder: string, command = CLI): Promise<Server> {
    const args = [command, 'office', '--data', folder, '--port', '0', '--lang', 'en'];
    const child = spawn(process.execPath, args, { stdio: ['ignore', 'pipe', 'inherit'] });
    const end = (): unknown => child.kill('SIGKILL');
    process.once('exit', end);
    const greeting = await new Promise<string>((resolve, reject) => {
      child.stdout.once('data', (text) => resolve(String(text)));
      child.once('exit', (code) => {
        process.off('exit', end);
        reject(new Error(`The office did not start: exit code ${code}.`));
      });
    });
    return new Server(child, Number(/127\.0\.0\.1:(\d+)/.exec(greeting)![1]), greeting);
  }

  async stop(signal: 'SIGKILL' | 'SIGTERM'): Promise<void> {
    const exited = once(this.child, 'exit');
    if (signal === 'SIGTERM') this.agent.destroy();
    if (this.child.kill(signal)) await exited;
  }

  send(method: string, path: string, headers: Record<string, string>, body?: object): Promise<Answer> {
    const all = body ? { ...headers, 'content-type': 'application/json' } : headers;
    const options = { host: '127.0.0.1', port: this.port, agent: this.agent, method, path, headers: all };
    return new Promise((resolve, reject) => {
      const sent = request({ ...options, timeout: 60_000 }, (response) => {
        const chunks: Buffer[] = [];
        const cookie = response.headers['set-cookie']?.[0]?.split(';')[0];
        response.on('data', (chunk) => chunks.push(chunk)).on('error', reject);
        response.on('end', () =>
          resolve({ status: response.statusCode!, bytes: Buffer.concat(chunks), cookie }),
        );
      });
      sent.on('error', reject).on('timeout', () => sent.destroy(new Error(`${path}: no answer in a minute`)));
      sent.end(body && JSON.stringify(body));
    });
  }

  /** Throws a `Refused` for any answer but 200. */
  async api<Value>(cookie: string, method: string, path: string, body?: object): Promise<Value> {
    const { status, bytes } = await this.send(method, `/api/${path}`, { cookie }, body);
    if (status !== 200) throw new Refused(`${method} ${path}: ${status} ${bytes}`);
    return JSON.parse(String(bytes));
  }

  async signIn(name: string, password: string): Promise<string> {
    const { cookie, bytes } = await this.send('POST', '/api/session', {}, { name, password });
    if (!cookie) throw new Refused(`${name} cannot sign in: ${bytes}`);
    return cookie;
  }
}

export class Refused extends Error {}

/** Runs `office audit`, and gives the length of the log. Throws unless the audit passes. */
export function audit(folder: string): Promise<number> {
  return new Promise((resolve, reject) => {
    execFile(
      process.execPath,
      [CLI, 'office', 'audit', '--data', folder, '--json'],
      (error, stdout, stderr) =>
        error
          ? reject(new Error(`The audit failed: ${stdout}${stderr}`))
          : resolve(JSON.parse(stdout).head.number),
    );
  });
}
