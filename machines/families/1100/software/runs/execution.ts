// The cards that collect a program, run it, and dump it.
import { InputError } from '../../../../basics/errors.ts';
import type { Card } from '../../../../media/cards/card.ts';
import type { StoredElement } from '../filing/file.ts';
import { nameOf, OWN_FILE, spelt } from '../filing/names.ts';
import type { RunFiles } from '../filing/run-files.ts';
import { collect, hasStart, link, mainNameOf, relocatablesAtHand } from './collector.ts';
import { hasErred, PARTS, setCondition } from './conditions.ts';
import { type Commands, type Program, Refusal, type RunContext } from './context.ts';
import { type ControlCard, fieldsOf, lineOf } from './control-card.ts';
import { isCorrection } from './corrections.ts';
import { readMapLines } from './map-lines.ts';
import { noteNewFile, sourceFor } from './processors.ts';

const UNNAMED = 'NAME$';

function programOf(run: RunContext, absolute: StoredElement, isListed: boolean): Program {
  const { missing, ...program } = link(absolute, run.monitor.target);
  if (isListed) for (const line of program.linked.map()) run.pages.print(line);
  for (const name of missing) run.say(`warning: there is no subroutine or function ${name}`);
  return program;
}

/** The first field may name a source element that has, or is to keep, the lines. */
function mapLinesFor(run: RunContext, card: ControlCard, following: readonly Card[]): string[] {
  const [field] = fieldsOf(card);
  const name = field ? nameOf(field) : undefined;
  if (!name?.element) return following.map(lineOf);
  const isProgram = run.files.element(name, 'relocatable') !== undefined;
  const isStored = run.files.element(name, 'source') !== undefined;
  const hasLines = following.length > 0 && !isCorrection(following[0]);
  if (isProgram || !(isStored || hasLines)) return following.map(lineOf);
  return sourceFor(run, card, following, name, undefined).map(lineOf);
}

function map(run: RunContext, card: ControlCard, following: readonly Card[]): void {
  const { files, state } = run;
  const lines = mapLinesFor(run, card, following);
  const request = readMapLines(lines);
  const isListed = run.isDemand ? /[SL]/.test(card.options) : !card.options.includes('N');
  const isEarly = relocatablesAtHand(files).length === 0 && !request.names.join().includes('.');
  state.map = isEarly && !run.isDemand ? { lines, isListed } : null;
  if (state.map) return;
  const name = nameOf(fieldsOf(card).findLast(Boolean) ?? '');
  const absolute = collect(files, request, name.element || UNNAMED);
  programOf(run, absolute, isListed);
  noteNewFile(run, name);
  files.put(name.file, absolute);
  if (run.isDemand) run.say('END MAP.');
}

/** A bare name that the run's own file lacks may be of a program that the run has made in another. */
function withFile(files: RunFiles, field: string): string {
  const isOwn = files
    .need(OWN_FILE)
    .elements.some((each) => isProgram(each) && each.name === field);
  const made = isOwn ? undefined : files.state.made.findLast(({ name }) => name === field);
  return made ? spelt({ file: made.file, element: field }) : field;
}

/** Of an absolute and a main program with the same name, the one that was made last is meant. */
function absoluteFor({ files }: RunContext, given: string): StoredElement {
  const field = withFile(files, given);
  const name = nameOf(field);
  const newest = files.made().at(-1) ?? files.need(OWN_FILE).elements.findLast(isProgram);
  if (field === '')
    return newest?.kind === 'absolute' ? newest : collect(files, readMapLines([]), UNNAMED);
  // An @MAP that gives no name has made the program that its main element names.
  if (newest?.name === UNNAMED && newest.kind === 'absolute' && mainNameOf(newest) === field)
    return newest;
  const file = files.need(name.file);
  const [absolute, main] = [files.element(name, 'absolute'), files.element(name, 'relocatable')];
  const isWhole = name.element === '';
  const found = file.elements.findLast((each) =>
    isWhole ? each.kind === 'absolute' : each === absolute || each === main,
  );
  if (found?.kind === 'absolute') return found;
  if (!found) {
    const hint = files.element(name, 'source') ? '; its source has not been compiled' : '';
    throw new InputError(`there is no program ${spelt(name)}${hint}`);
  }
  // Assembled code that gives no start begins at its first word, unless another element gives one.
  if (!hasStart(found) && relocatablesAtHand(files).some(hasStart))
    throw new InputError(`${spelt(name)} is not a main program`);
  return collect(files, { names: [field], libraries: [], banks: [] }, UNNAMED);
}

function isProgram({ kind }: StoredElement): boolean {
  return kind !== 'source';
}

function execute(run: RunContext, card: ControlCard): void {
  const { files, state } = run;
  const absolute = state.map
    ? collect(files, readMapLines(state.map.lines), UNNAMED)
    : absoluteFor(run, fieldsOf(card)[0]!);
  const program = programOf(run, absolute, state.map?.isListed ?? false);
  setCondition(run, PARTS.T1, 0);
  Object.assign(state, { options: card.options, dump: null });
  files.state.positions = {};
  run.monitor.execute(program);
}

function dump(run: RunContext, { options }: ControlCard): void {
  const { dump: lines } = run.state;
  if (run.isDemand && !lines) throw new Refusal('no program has run, so there is nothing to dump');
  if (!hasErred(run) && !run.isDemand && !options.includes('A')) return;
  for (const line of lines?.sealed ?? []) run.pages.print(line);
}

export const EXECUTION_CARDS: Commands = {
  MAP: { endsAt: () => 'control card', obey: map },
  XQT: { obey: execute },
  PMD: { obey: dump },
};
