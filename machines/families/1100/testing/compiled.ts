// Compiles, links and runs sources on either model, as `univac run --source` does.
import { memoryTree } from '../../../media/file-tree.ts';
import { assembleToLoad, readSource } from '../../../operator/sources.ts';
import { Bench, encode } from '../../../testing/bench.ts';
import { cardOfText } from '../processor/fieldata.ts';
import { boot, MODELS } from './bench.ts';

export const BOTH_MODELS = ['1107', '1100-60'];

/** Puts lines without labels in column 7. A line that begins with a digit has its label there. */
export const fixedForm = (text) =>
  text
    .split('\n')
    .map((line) => line.trim().replace(/^(\d*) */, (_, label) => label.padEnd(6)))
    .join('\n');

/**
 * `sources` is FORTRAN text, or texts by their file names. `options` may have `data` (text),
 * `language`, `isChecked`, `isAtTerminal` and `machine` (the model's options).
 */
export function loadSources(id, sources, options = {}) {
  const texts = Object.entries(typeof sources === 'string' ? { 'test.f': sources } : sources);
  const warnings = [];
  const tree = memoryTree(texts.map(([name, text]) => ({ name, bytes: encode(`${text}\n`) })));
  const files = { tree, folder: '', warn: (message) => warnings.push(message) };
  const read = texts.map(([name]) =>
    readSource(MODELS[id], name, files, { language: options.language }),
  );
  const program = assembleToLoad(MODELS[id], read, files.warn, options);
  const bench = new Bench(id, options.machine).do(program);
  if (options.data) bench.stack(options.data.replace(/\n$/, '').split('\n').map(cardOfText));
  return Object.assign(bench, { warnings, program: program.program.sealed });
}

/** `options.before` are operator commands to do first. Throws only if it does not compile. */
export function runSources(id, sources, options = {}) {
  const bench = loadSources(id, sources, options);
  bench.do(...(options.before ?? []));
  const status = boot(bench);
  return { bench, status, lines: bench.lines, warnings: bench.warnings };
}
