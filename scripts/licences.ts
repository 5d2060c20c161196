import { readdirSync, readFileSync } from 'node:fs';

/** The folders of the packages from which these files come. */
export function librariesOf(files: Iterable<string>): string[] {
  const folderOf = (file: string) =>
    /^.*node_modules\/(?:@[^/]+\/)?[^/]+/.exec(file.replaceAll('\\', '/')) ?? [];
  return [...new Set([...files].flatMap(folderOf))];
}

/** The licences of the packages in these folders. A bundle must carry those of the libraries in it. */
export function licences(folders: readonly string[]): string {
  const notices = folders.toSorted().map((folder) => {
    const { name, version, license, author } = JSON.parse(readFileSync(`${folder}/package.json`, 'utf8'));
    const file = readdirSync(folder).find((entry) => /^licen[cs]e/i.test(entry));
    const text = file
      ? readFileSync(`${folder}/${file}`, 'utf8').trim()
      : `${license}, by ${author?.name ?? author}`;
    return `${name} ${version}\n\n${text}`;
  });
  return notices.join('\n\n\n');
}
