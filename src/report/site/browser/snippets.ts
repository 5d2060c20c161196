/** Gives the code to paste the whole address of its embed. It refers to nothing else, so a page can take it as text. */
export function completeSnippets(): void {
  if (!location.protocol.startsWith('http')) return;
  for (const snippet of document.querySelectorAll('.snippet')) {
    const [link, code] = [snippet.querySelector('a')!, snippet.querySelector('code')!];
    code.textContent = code.textContent!.replace(/src="[^"]*"/, () => `src="${link.href}"`);
  }
  document.querySelector('#relative')?.remove();
}
