import { readFileSync } from 'node:fs';
import { fileURLToPath } from 'node:url';
import { headingOf, withOwnData } from '../operator/library-job.ts';
import { parseJob } from '../operator/parse.ts';
import { Bench, encode, tree } from './bench.ts';

export const libraryFolder = ({ family }) =>
  fileURLToPath(new URL(`../../assets/library/${family}`, import.meta.url));

const linesOf = (model, file) =>
  readFileSync(`${libraryFolder(model)}/${file}`, 'utf8')
    .trimEnd()
    .split('\n');

/** The job files that the model's library offers. */
export const libraryJobs = (model) =>
  linesOf(model, 'index.txt').filter((file) =>
    linesOf(model, file)[2].split(' ').includes(model.id),
  );

/** Begins a library job on this model, whichever of its family the job names. */
export function beginLibraryJob(model, file) {
  const lines = linesOf(model, file).map((line) =>
    line.replace(/^machine \S+/, `machine ${model.id}`),
  );
  return new Bench(model.id).begin(lines, libraryFolder(model));
}

/** Runs a utility, on its sample or on these decks, and gives the bench. */
export function runUtility(model, name, ...decks) {
  const folder = `${libraryFolder(model)}/utilities`;
  const [file, lines] = linesOf(model, 'utilities/index.txt')
    .map((each) => [each, linesOf(model, `utilities/${each}`)])
    .find((job) => headingOf(...job).id === name && headingOf(...job).models.includes(model.id));
  const [first, ...written] = parseJob(file, encode(lines.join('\n')));
  const own = decks.map((cards) => ({ name: 'data', cards }));
  const files = { tree, folder, warn: () => {} };
  const commands =
    own.length > 0 ? withOwnData(written, headingOf(file, lines), own, { model, files }) : written;
  return new Bench(model.id, first.command.options)
    .begin(
      commands.map(({ command }) => command),
      folder,
    )
    .finish();
}
