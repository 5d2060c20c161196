import { h, type JSX } from 'preact';
import { render } from 'preact-render-to-string';

interface Props {
  name: string;
  /** Of the frame, for screen readers. */
  title: string;
  /** Relative to the page. Only a browser knows the whole address, and SNIPPET_SCRIPT puts it in. */
  address: string;
  height: number;
}

export const SNIPPET_STYLE = `
.snippet { margin-bottom: 1rem; }
.snippet code { display: block; margin-top: .25rem; padding: .6rem .8rem; background: var(--wash); user-select: all; }
`;

export const SNIPPET_SCRIPT = `
if (location.protocol.startsWith('http')) {
  for (const code of document.querySelectorAll('.snippet code'))
    code.textContent = code.textContent.replace(/src="[^"]*"/, () => 'src="' + code.previousElementSibling.href + '"');
  document.querySelector('#relative')?.remove();
}`;

/** The code to paste for an embed, under a link to it. */
export function Snippet({ name, title, address, height }: Props): JSX.Element {
  const frame = h('iframe', {
    src: address,
    title,
    width: '100%',
    height,
    style: 'border:0',
    loading: 'lazy',
  });
  return (
    <div class="snippet">
      <a href={address}>{name}</a>
      <code>{render(frame)}</code>
    </div>
  );
}
