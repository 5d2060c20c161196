// Loads a CommonJS bundle with the bytecode that the build has kept for it. Without that it only starts later.
import { existsSync, readFileSync, writeFileSync } from 'node:fs';
import Module, { createRequire } from 'node:module';
import { dirname } from 'node:path';
import { Script } from 'node:vm';

const bytecodeFile = (file: string): string =>
  `${file}.${process.version}-${process.platform}-${process.arch}.bytecode`;

/** V8 compares only the source's length, so the file begins with the source that it was made from. */
function bytecodeOf(file: string, source: Buffer): Buffer | undefined {
  if (!existsSync(bytecodeFile(file))) return undefined;
  const kept = readFileSync(bytecodeFile(file));
  return source.equals(kept.subarray(0, source.length)) ? kept.subarray(source.length) : undefined;
}

export function requireCompiled(file: string): Module['exports'] {
  const load = createRequire(file);
  const loaded = load.cache[file];
  if (loaded) return loaded.exports;

  const source = readFileSync(file);
  const script = new Script(`(function (exports, require, module, __filename, __dirname) {${source}\n})`, {
    filename: file,
    cachedData: bytecodeOf(file, source),
  });
  // The bundle's further files require it, and must get this one.
  const module = Object.assign(new Module(file), { filename: file, loaded: true });
  load.cache[file] = module;
  script.runInThisContext()(module.exports, load, module, file, dirname(file));
  // Set by the build. By the end of its run, V8 has compiled every function that ran.
  if (process.env.DOPPELPROPORZ_KEEP_BYTECODE)
    process.on('exit', () =>
      writeFileSync(bytecodeFile(file), Buffer.concat([source, script.createCachedData()])),
    );
  return module.exports;
}
