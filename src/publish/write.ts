import { copyFile, link, mkdir, mkdtemp, open, readFile, rename, rm } from 'node:fs/promises';
import { dirname, join } from 'node:path';

/**
 * Puts the files into a folder, which is made if need be. All are on disk before the first takes its
 * place, pages come last, and a failure puts back what was there. Files of other names are left alone,
 * but for the `stale` ones, which go. A file that is there already, byte for byte, is not written again.
 */
export async function writeSite(
  folder: string,
  files: ReadonlyMap<string, Uint8Array>,
  stale: readonly string[] = [],
): Promise<void> {
  const names = [...files.keys()].sort((a, b) => rank(a) - rank(b));
  const stray = names.find((name) => !/^(?:\w+\/)?\w[\w.-]*$/.test(name));
  if (stray !== undefined) throw new RangeError(`Not a plain file name: ${JSON.stringify(stray)}`);

  await mkdir(folder, { recursive: true });
  // Inside the folder, since a rename is atomic only within one file system.
  const stage = await mkdtemp(join(folder, '.publishing-'));
  const [fresh, earlier] = [
    (name: string) => join(stage, `new-${encodeURIComponent(name)}`),
    (name: string) => join(stage, `old-${encodeURIComponent(name)}`),
  ];
  const replaced = new Set<string>();
  const placed: string[] = [];
  try {
    const changed: string[] = [];
    for (const name of names) {
      const there = await readFile(join(folder, name)).catch(() => undefined);
      if (there?.equals(files.get(name)!)) continue;
      changed.push(name);
      await writeDurably(fresh(name), files.get(name)!);
      if (await keep(join(folder, name), earlier(name))) replaced.add(name);
    }
    for (const name of stale) {
      await rename(join(folder, name), earlier(name));
      replaced.add(name);
      placed.push(name);
    }
    for (const inner of new Set(changed.map(dirname))) await mkdir(join(folder, inner), { recursive: true });
    for (const name of changed) {
      await rename(fresh(name), join(folder, name));
      placed.push(name);
    }
  } catch (error) {
    // Should this fail too, the stage stays, and the earlier files in it.
    for (const name of placed) {
      await (replaced.has(name) ? rename(earlier(name), join(folder, name)) : rm(join(folder, name)));
    }
    await rm(stage, { recursive: true, force: true });
    throw error;
  }
  await rm(stage, { recursive: true, force: true });
}

function rank(name: string): number {
  return name === 'index.html' ? 3 : name.startsWith('index.') ? 2 : name.endsWith('.html') ? 1 : 0;
}

async function writeDurably(path: string, bytes: Uint8Array): Promise<void> {
  const file = await open(path, 'wx');
  try {
    await file.writeFile(bytes);
    await file.sync();
  } finally {
    await file.close();
  }
}

/** Gives a file a second name, by a copy where the file system has no links. False if there is none. */
async function keep(path: string, copy: string): Promise<boolean> {
  try {
    await link(path, copy).catch(() => copyFile(path, copy));
    return true;
  } catch (error) {
    if ((error as NodeJS.ErrnoException).code === 'ENOENT') return false;
    throw error;
  }
}
