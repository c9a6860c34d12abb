// The cards that take in text: the language processors, @ELT and @DATA. Their fields are the source,
// the relocatable element, and the updated source.
import { InputError } from '../../../../basics/errors.ts';
import { counted } from '../../../../basics/words.ts';
import { errorsOf } from '../../../../core/assembly.ts';
import type { SourceLanguage } from '../../../../core/language.ts';
import { type Card, isBlank } from '../../../../media/cards/card.ts';
import { storedElement } from '../filing/file.ts';
import { fileNameOf, type Name, nameOf, OWN_FILE } from '../filing/names.ts';
import { symbolTableOf } from '../filing/symbol-table.ts';
import { elementCards, isElementCard, readElements } from '../linker/element-cards.ts';
import { Linked } from '../linker/linker.ts';
import { notesOf, type Part } from '../parts.ts';
import { linesOf } from '../source-text.ts';
import type { Command, Commands, RunContext } from './context.ts';
import { type ControlCard, fieldsOf, lineOf } from './control-card.ts';
import { correct, isCorrection } from './corrections.ts';
import { printNumbered } from './librarian.ts';

/** The id of each processor's language. A model has those whose languages it lists. */
export const LANGUAGE_IDS: Readonly<Record<string, string>> = {
  ASM: 'sleuth',
  MASM: 'sleuth',
  FOR: 'fortran66',
  FTN: 'fortran',
  ALG: 'algol',
  COB: 'cobol',
};

/** What is given no name gets one that no other element has. */
export function freshName({ files }: RunContext): string {
  const taken = new Set(files.need(OWN_FILE).elements.map(({ name }) => name));
  let number = 1;
  while (taken.has(`NAME$${number}`)) number++;
  return `NAME$${number}`;
}

/** Warns of what will not outlast the run, though its author may think so. */
export function noteNewFile(run: RunContext, { file }: Name): void {
  if (!run.files.find(file))
    run.say(`warning: there is no file ${file}, so a temporary one is made`);
}

/** A field with no element has that of the first. */
function namesIn(run: RunContext, card: ControlCard): [Name, Name | undefined, Name | undefined] {
  const [first, ...others] = fieldsOf(card).map((field) => (field ? nameOf(field) : undefined));
  const element = first?.element || others.findLast(Boolean)?.element || freshName(run);
  const whole = (name?: Name): Name | undefined =>
    name && { ...name, element: name.element || element };
  return [whole(first) ?? { file: OWN_FILE, element }, whole(others[0]), whole(others[1])];
}

/** Cards that do not begin with a correction are a whole text, even where one is stored. */
export function sourceFor(
  run: RunContext,
  { options }: ControlCard,
  following: readonly Card[],
  name: Name,
  updated: Name | undefined,
): readonly Card[] {
  const { files } = run;
  const hasCards = !following.every(isBlank);
  const isStored = !options.includes('I') && files.findText(name) !== undefined;
  const isUpdate = isStored && options.includes('U');
  const isNew = !isUpdate && (options.includes('I') || (hasCards && !isCorrection(following[0])));
  if (!isNew && options.includes('W')) for (const card of following) run.pages.print(lineOf(card));
  const { cards, notes } = isNew
    ? { cards: following, notes: [] }
    : correct(files.text(name), hasCards ? following : []);
  if (options.includes('C')) for (const note of notes) run.say(note);
  const homes = [...(isUpdate || !isStored ? [name] : []), ...(updated ? [updated] : [])];
  for (const home of homes) {
    noteNewFile(run, home);
    files.putText(home, cards);
  }
  return cards;
}

/** A listing's own notes, and the blank line before them, include those on every external label. */
function withoutNotes({ listing }: Part): string[] {
  const isNote = (line = ''): boolean => /^LINE \d+, COLUMN \d+: /.test(line);
  const lines = listing.strikes.map(({ text }) => text);
  return lines.filter((line, index) => !isNote(line || lines[index + 1]));
}

/** An assembler lists unless it is told not to, and then only its flagged lines. */
function printListing(
  run: RunContext,
  { options }: ControlCard,
  { kind }: SourceLanguage,
  part: Part,
  source: readonly string[],
): void {
  const isAsked = /[SL]/.test(options) || (kind === 'assembler' && !run.isDemand);
  const isListed = isAsked && !options.includes('N');
  if (kind === 'assembler' || (isListed && options.includes('L'))) {
    const spacing = options.includes('2') ? 2 : 1;
    for (const line of withoutNotes(part))
      if (isListed || /^\S/.test(line)) run.pages.print(line, spacing);
  } else if (isListed) printNumbered(run, source);
  for (const each of options.includes('N') ? errorsOf(part) : part.diagnostics) {
    if (kind === 'compiler' && !isListed)
      run.pages.print(`${String(each.line).padStart(6)}  ${source[each.line - 1] ?? ''}`);
    run.say(notesOf([each])[1]!);
  }
}

function punch({ monitor }: RunContext, { options }: ControlCard, part: Part): void {
  const elements = part.relocatables.map(({ element }) => element);
  if (!options.includes('P')) return;
  if (options.includes('Q')) monitor.punchAbsolute?.(new Linked(elements, monitor.target));
  else monitor.punch?.(elements.flatMap(elementCards));
}

function translate(
  run: RunContext,
  card: ControlCard,
  following: readonly Card[],
  language: SourceLanguage,
): void {
  const { files } = run;
  const [name, output = name, updated] = namesIn(run, card);
  const cards = sourceFor(run, card, following, name, updated);
  const include = (field: string): readonly string[] | undefined => {
    const wanted = nameOf(field.toUpperCase());
    const found =
      files.element(wanted, 'source') ?? files.element({ ...wanted, file: name.file }, 'source');
    return found && linesOf({ name: field, cards: found.cards.sealed });
  };
  const part = language.translate({ name: name.element, cards, include }, {}) as Part;
  const source = linesOf({ name: name.element, cards });
  const errors = errorsOf(part);
  const processor = card.command.replace('MASM', 'ASM');
  printListing(run, card, language, part, source);
  if (part.object.length > 0)
    run.say(`warning: ${counted(part.object.length, 'card')} after the program; data follows @XQT`);
  run.say(
    `END ${processor}. ${counted(cards.length, 'card')}, ${counted(errors.length, 'error')}.`,
  );
  const [first] = errors;
  if (first)
    throw new InputError(
      `@${processor} line ${first.line}, column ${first.column}: ${first.message}`,
    );
  const object = part.relocatables.flatMap(({ element }) => elementCards(element));
  const tables = part.relocatables.map((each) => symbolTableOf(name.element, each, source));
  noteNewFile(run, output);
  files.put(output.file, storedElement('relocatable', output.element, object, tables));
  punch(run, card, part);
}

/** At the keyboard, a stored text is taken at once unless it is to be corrected. */
function takesCards(run: RunContext, card: ControlCard, name: Name): boolean {
  if (!run.isDemand || run.input.isAdding || /[IUCW]/.test(card.options)) return true;
  return name.element === '' ? !run.files.find(name.file) : !run.files.element(name, 'source');
}

export function processorNamed({ monitor }: RunContext, command: string): Command | undefined {
  const language = monitor.languages.find(({ id }) => id === LANGUAGE_IDS[command]);
  return (
    language && {
      endsAt: (run, card) =>
        takesCards(run, card, namesIn(run, card)[0]) ? 'control card' : undefined,
      obey: (run, card, following) => translate(run, card, following, language),
    }
  );
}

/** Cards that are only to be stored always are, whether they are new text or corrections. */
function storeText(
  run: RunContext,
  card: ControlCard,
  following: readonly Card[],
  name: Name,
  updated: Name | undefined,
): void {
  const isImplied = following.length > 0 && !updated && !/[UI]/.test(card.options);
  const isUpdate = isCorrection(following[0]) && run.files.findText(name) !== undefined;
  const implied = isUpdate ? 'U' : 'I';
  const options = card.options + (isImplied ? implied : '');
  const cards = sourceFor(run, { ...card, options }, following, name, updated);
  if (card.options.includes('L')) printNumbered(run, cards.map(lineOf));
}

/** The cards themselves say whether they are source or relocatable. */
function storeElement(run: RunContext, card: ControlCard, following: readonly Card[]): void {
  const [name, updated] = namesIn(run, card);
  if (card.options.includes('D') || !following.some(isElementCard))
    return storeText(run, card, following, name, updated);
  const home = updated ?? name;
  readElements(following);
  noteNewFile(run, home);
  const cards = following.filter(isElementCard);
  run.files.put(home.file, storedElement('relocatable', home.element, cards));
}

/** Data may well begin with a negative number, so it takes U or a second file to correct it. */
function storeData(run: RunContext, card: ControlCard, following: readonly Card[]): void {
  const [name, updated] = fieldsOf(card).map((field) =>
    field ? { file: fileNameOf(field), element: '' } : undefined,
  );
  if (!name) throw new InputError('@DATA names no file');
  const isNew = following.length > 0 && !updated && !card.options.includes('U');
  storeText(run, { ...card, options: card.options + (isNew ? 'I' : '') }, following, name, updated);
}

export const TEXT_CARDS: Commands = {
  ELT: {
    endsAt(run, card) {
      if (card.options.includes('D')) return '@END';
      return takesCards(run, card, namesIn(run, card)[0]) ? 'control card' : undefined;
    },
    obey: storeElement,
  },
  DATA: { endsAt: () => '@END', obey: storeData },
};
