import { createHash } from 'node:crypto';
import { h } from 'preact';
import { render } from 'preact-render-to-string';
import { pageLanguage } from '../language/format.js';
import type { Language } from '../language/language.js';

export interface PageParts {
  language: Language;
  title: string;
  style: string;
  script?: string;
  /** Markup for the head and the body, already escaped. */
  head?: string;
  body: string;
}

/** A page in one file, whose policy allows its own script and style, requests to its origin, and no more. */
export function wholePage({ language, title, style, script, head = '', body }: PageParts): string {
  const allow = (text: string): string => `'sha256-${createHash('sha256').update(text).digest('base64')}'`;
  const policy = [
    "default-src 'none'",
    `style-src ${allow(style)}`,
    ...(script ? [`script-src ${allow(script)}`, "connect-src 'self'"] : []),
    'img-src data:',
    "base-uri 'none'",
    "form-action 'none'",
  ].join('; ');
  return `<!doctype html>
<html lang="${pageLanguage(language)}">
<head>
<meta charset="utf-8">
<meta http-equiv="Content-Security-Policy" content="${policy}">
<meta name="viewport" content="width=device-width, initial-scale=1">
${render(h('title', null, title))}${head}
<link rel="icon" href="data:,">
<style>${style}</style>
</head>
<body>${body}${script ? `<script>${script}</script>` : ''}</body>
</html>
`;
}
