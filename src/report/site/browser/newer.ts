// A published page never changes, so it asks the office's count.json, a plain file, whether it still holds.

const EVERY_MILLISECONDS = 60_000;

interface Count {
  stage: string;
  versions: { number: number; binding?: { date: string; body: string } }[];
}

export function watchForNewer(notices: HTMLElement): void {
  const { version, page } = notices.dataset;
  const [superseded, correcting, declared] = [...notices.children] as [HTMLElement, HTMLElement, HTMLElement];
  // The same file stands in its version's folder and, while it is the newest, one folder up.
  const bases = location.pathname.split('/').at(-2) === `v${version}` ? ['../', './'] : ['./'];
  const look = async (): Promise<void> => {
    for (const base of bases) {
      const count: Count | undefined = await fetch(`${base}count.json`, { cache: 'no-cache' })
        .then((answer) => answer.json())
        .catch(() => undefined);
      if (!count?.versions) continue;
      const newest = Math.max(...count.versions.map(({ number }) => number));
      superseded.querySelector('a')!.href = `${base}v${newest}/${page}`;
      superseded.hidden = newest <= Number(version);
      correcting.hidden = !superseded.hidden || count.stage !== 'correcting';
      const binding = count.versions.find(({ number }) => number === Number(version))?.binding;
      declared.hidden = !binding || !superseded.hidden;
      if (binding) {
        const day = new Date(binding.date).toLocaleDateString(declared.dataset.locale, {
          dateStyle: 'long',
          timeZone: 'UTC',
        });
        declared.textContent = declared.dataset
          .text!.replace('{day}', day)
          .replace('{body}', () => binding.body);
      }
      return;
    }
  };
  // From a disk nothing can be fetched. The link to all versions still works.
  if (!location.protocol.startsWith('http')) return;
  void look();
  setInterval(() => document.hidden || void look(), EVERY_MILLISECONDS);
}
