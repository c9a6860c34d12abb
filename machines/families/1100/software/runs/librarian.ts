// The cards that list, copy and delete files and their elements.
import { InputError } from '../../../../basics/errors.ts';
import { counted } from '../../../../basics/words.ts';
import { linesOfData } from '../filing/data-cards.ts';
import {
  elementIn,
  emptyFile,
  type File,
  type Kind,
  KINDS,
  recordCount,
  type StoredElement,
  withElement,
  wordsInElement,
  wordsInFile,
} from '../filing/file.ts';
import { fileNameOf, type Name, nameOf, spelt } from '../filing/names.ts';
import type { Commands, RunContext } from './context.ts';
import { type ControlCard, fieldsOf, lineOf } from './control-card.ts';

export function printNumbered({ pages }: RunContext, lines: readonly string[]): void {
  lines.forEach((line, index) => pages.print(`${String(index + 1).padStart(6)}  ${line}`));
}

/** The options S, R and A choose among the kinds. */
function kindsIn({ options }: ControlCard): readonly Kind[] {
  const asked = KINDS.filter((kind) => options.includes(kind[0]!.toUpperCase()));
  return asked.length > 0 ? asked : KINDS;
}

function elementsNamed(file: File, name: Name, kinds: readonly Kind[]): StoredElement[] {
  if (name.element === '') return file.elements.filter(({ kind }) => kinds.includes(kind));
  const found = kinds.flatMap((kind) => elementIn(file, name.element, kind) ?? []);
  const what = kinds.length === 1 ? `${kinds[0]} element` : 'element';
  if (found.length === 0) throw new InputError(`there is no ${what} ${spelt(name)}`);
  return found;
}

function summaryOf(file: File): string {
  const { name, owner, elements } = file;
  const contents = [
    owner === 'catalogue' ? 'catalogued' : 'temporary',
    ...(recordCount(file) > 0 ? [counted(linesOfData(file).length, 'record')] : []),
    ...(elements.length > 0 ? [counted(elements.length, 'element')] : []),
    counted(wordsInFile(file), 'word'),
  ];
  return `${`${name}.`.padEnd(25)} ${contents.join(', ')}`;
}

function printContents(run: RunContext, file: File): void {
  run.say(summaryOf(file));
  for (const element of file.elements) {
    const { kind, name, cards } = element;
    const size =
      kind === 'source'
        ? counted(cards.sealed.length, 'line')
        : counted(wordsInElement(element), 'word');
    run.say(`  ${name.padEnd(23)} ${kind}, ${size}`);
  }
}

function print(run: RunContext, card: ControlCard): void {
  const { files } = run;
  if (card.fields === '' && !card.options.includes('T')) {
    const all = [...files.store.filesOf('catalogue'), ...files.store.filesOf(files.owner)];
    for (const line of all.length > 0 ? all.map(summaryOf) : ['there are no files']) run.say(line);
    return;
  }
  for (const field of fieldsOf(card)) {
    const name = files.nameIn(field);
    if (/[TF]/.test(card.options)) printContents(run, files.need(fileNameOf(field)));
    else if (name.element !== '') printNumbered(run, files.text(name).map(lineOf));
    else if (recordCount(files.need(name.file)) === 0) printContents(run, files.need(name.file));
    else printNumbered(run, linesOfData(files.need(name.file)));
  }
}

function copy(run: RunContext, card: ControlCard): void {
  const { files } = run;
  const [first = '', second = ''] = fieldsOf(card);
  const from = files.nameIn(first);
  const to = from.element === '' && !second.includes('.') ? nameOf(`${second}.`) : nameOf(second);
  if (from.element === '' && to.element !== '')
    throw new InputError(`a whole file cannot be copied to the element ${spelt(to)}`);
  const source = files.need(from.file);
  const elements = elementsNamed(source, from, kindsIn(card)).map((element) => ({
    ...element,
    name: to.element || element.name,
  }));
  const hasData = from.element === '' && kindsIn(card) === KINDS && recordCount(source) > 0;
  const { chunks, recordWords } = source;
  const target = { ...files.need(to.file), ...(hasData && { chunks, recordWords }) };
  files.store.put(elements.reduce(withElement, target));
  for (const element of elements) files.noteMade(target, element);
  const count = hasData
    ? counted(linesOfData(source).length, 'record')
    : counted(elements.length, 'element');
  run.say(`${count} copied`);
}

function remove({ files }: RunContext, card: ControlCard): void {
  if (card.fields === '') throw new InputError('@DELETE names no element or file');
  for (const field of fieldsOf(card).filter(Boolean)) {
    const name = files.nameIn(field);
    const file = files.need(name.file);
    if (name.element === '' && kindsIn(card) === KINDS) {
      files.store.remove((each) => each === file);
      files.forget((_, each) => each === file.name);
      continue;
    }
    const unwanted = elementsNamed(file, name, kindsIn(card));
    files.store.put({
      ...file,
      elements: file.elements.filter((each) => !unwanted.includes(each)),
    });
  }
}

function erase({ files }: RunContext, card: ControlCard): void {
  const { name, owner } = files.need(fileNameOf(fieldsOf(card)[0]!));
  files.store.put(emptyFile(name, owner));
}

/** Our files have no dead space to pack, and need no table prepared to be searched. */
const checkFile: Commands[string] = {
  obey: ({ files }, card) => void files.need(fileNameOf(fieldsOf(card)[0]!)),
};

export const LIBRARIAN_CARDS: Commands = {
  PRT: { obey: print },
  COPY: { obey: copy },
  DELETE: { obey: remove },
  ERS: { obey: erase },
  PACK: checkFile,
  PREP: checkFile,
};
