import { promisify } from 'node:util';
import { gzip } from 'node:zlib';
import type { FastifyReply, FastifyRequest } from 'fastify';
import { pagePolicy } from '../../publish/policy.js';
import { sha256 } from '../store/log.js';

const TYPES: Record<string, string> = {
  html: 'text/html; charset=utf-8',
  js: 'text/javascript; charset=utf-8',
  css: 'text/css; charset=utf-8',
  csv: 'text/csv; charset=utf-8',
  json: 'application/json; charset=utf-8',
  xml: 'application/xml; charset=utf-8',
  svg: 'image/svg+xml',
  pdf: 'application/pdf',
  xlsx: 'application/vnd.openxmlformats-officedocument.spreadsheetml.sheet',
};

/** The only pages that other sites may frame. */
export const isEmbed = (name: string): boolean => name.startsWith('embed/');

/** A file with all that an answer needs worked out once, so that a read costs little more than sending it. */
export class Resource {
  readonly tag: string;
  /** What says how to show it, without what says how to cache it. */
  readonly pageHeaders: Record<string, string>;
  private readonly headers: Record<string, string>;
  private readonly packable: boolean;
  private packed: Promise<Buffer> | undefined;

  constructor(
    name: string,
    readonly bytes: Buffer,
  ) {
    const kind = name.slice(name.lastIndexOf('.') + 1);
    this.tag = `W/"${sha256(bytes).slice(0, 24)}"`;
    this.packable = bytes.length > 1024 && kind !== 'pdf' && kind !== 'xlsx';
    this.pageHeaders = {
      'content-type': TYPES[kind] ?? 'application/octet-stream',
      ...(kind === 'html' && { 'content-security-policy': pagePolicy(bytes, isEmbed(name)) }),
    };
    this.headers = {
      ...this.pageHeaders,
      // Browsers ask every time, and mostly get 304; a cache in front may answer for five seconds.
      'cache-control': 'public, max-age=0, s-maxage=5',
      etag: this.tag,
      vary: 'accept-encoding',
    };
  }

  async send({ headers }: FastifyRequest, reply: FastifyReply): Promise<FastifyReply> {
    reply.headers(this.headers);
    if (headers['if-none-match']?.includes(this.tag.slice(2))) return reply.code(304).send();
    if (!this.packable || !/\bgzip\b(?!\s*;\s*q=0(\.0*)?\s*(,|$))/.test(headers['accept-encoding'] ?? ''))
      return reply.send(this.bytes);
    this.packed ??= promisify(gzip)(this.bytes);
    return reply.header('content-encoding', 'gzip').send(await this.packed);
  }
}
