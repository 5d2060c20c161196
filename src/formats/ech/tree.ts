// Writing XML, and the header that every delivery of eCH has.
import { sha256 } from '@noble/hashes/sha2.js';
import { bytesToHex } from '@noble/hashes/utils.js';
import { PRODUCT, type Settings } from './extension.js';

/** A value, or an element's children. */
type Content = string | number | boolean | Tree[];
export type Tree = { name: string; content: Content } | Tree[] | undefined | false;

const element =
  (prefix: string) =>
  (name: string, content: Content): Tree => ({ name: prefix + name, content });
/** Elements of the standard itself, of eCH-0155 on which it builds, and of the header, eCH-0058. */
export const [e, base] = [element(''), element('eCH-0155:')];
const head = element('eCH-0058:');

function render(tree: Tree, indent: string): string {
  if (!tree) return '';
  if (Array.isArray(tree)) return tree.map((each) => render(each, indent)).join('');
  const { name, content } = tree;
  const inner = Array.isArray(content)
    ? `\n${render(content, `${indent} `)}${indent}`
    : String(content).replaceAll('&', '&amp;').replaceAll('<', '&lt;').replaceAll('>', '&gt;');
  return `${indent}<${name}>${inner}</${name}>\n`;
}

export interface Envelope {
  /** As "eCH-0252/2". */
  standard: string;
  /** The version of eCH-0155 that it builds on. */
  builtOn: number;
  messageType: number;
  /** Of this program. */
  version: string;
  time: string;
  test: boolean;
}

export function deliveryOf(
  content: Tree,
  { standard, builtOn, messageType, version, time, test }: Envelope,
): Uint8Array {
  const body = render(content, ' ');
  const encoder = new TextEncoder();
  const header = e('deliveryHeader', [
    head('senderId', PRODUCT),
    head('messageId', bytesToHex(sha256(encoder.encode(time + body))).slice(0, 32)),
    head('messageType', messageType),
    head('sendingApplication', [
      head('manufacturer', PRODUCT),
      head('product', PRODUCT),
      head('productVersion', version.slice(0, 10)),
    ]),
    head('messageDate', time),
    head('action', 1),
    head('testDeliveryFlag', test),
  ]);
  const namespaces = [
    `xmlns="http://www.ech.ch/xmlns/${standard}"`,
    `xmlns:eCH-0155="http://www.ech.ch/xmlns/eCH-0155/${builtOn}"`,
    'xmlns:eCH-0058="http://www.ech.ch/xmlns/eCH-0058/5"',
    `xmlns:own="urn:${PRODUCT}:1"`,
  ];
  const root = `<delivery ${namespaces.join(' ')}>\n${render(header, ' ')}${body}</delivery>\n`;
  return encoder.encode(`<?xml version="1.0" encoding="UTF-8"?>\n${root}`);
}

export function extensionOf(settings: Settings): Tree {
  // All ASCII, so that no name is changed by the way XML treats spaces and controls.
  const content = JSON.stringify(settings).replace(
    /[^ -~]/g,
    (letter) => `\\u${letter.charCodeAt(0).toString(16).padStart(4, '0')}`,
  );
  return e('extension', [{ name: `own:${PRODUCT}`, content }]);
}
