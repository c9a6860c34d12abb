// Makes object decks bootable: links them, and puts our loader and supervisor in front.
import { errorsOf } from '../../../../core/assembly.ts';
import { InputError } from '../../../../basics/errors.ts';
import { hex } from '../../../../basics/words.ts';
import type { Card } from '../../../../media/cards/card.ts';
import { assemble } from '../assembler/assembler.ts';
import { Field, ObjectCard, OWN_ESID } from '../assembler/object-deck.ts';
import { FIRST_FREE, USUAL_ORIGIN } from '../assembler/placement.ts';
import { cardOfBytes, cardsOfText } from '../../equipment/card-code.ts';
import { readControlCard } from '../linker/control-card.ts';
import { link, type Linkage } from '../linker/linker.ts';
import { type Phase, phaseDeck, type Text } from '../linker/phase-deck.ts';
import { Location } from '../../processor/storage.ts';
import { execSource, USUAL_EXEC_ORIGIN } from './exec-source.ts';
import { bootstrapSource, type LoaderParameters, loaderSource } from './loader-source.ts';
import { tableSource } from './tables.ts';

const CARD_BYTES = 80;
const PSC_BYTES = 4;
/** Programs can refer to these without defining them. */
const RESIDENT_SYMBOLS = ['E?DS', 'L?PG', 'L?AR'];
/** The manual's standard definitions, used once a program defines any of the three. */
const USUAL_CLEARING = { 'L?LO': 80, 'L?HI': 8191, 'L?CH': 0xa9 };

interface Program {
  readonly phases: readonly Phase[];
  readonly symbols: ReadonlyMap<string, number>;
}

interface Routine {
  readonly text: Text[];
  readonly symbols: ReadonlyMap<string, number>;
}

function isLinkerInput(card: Card | undefined): boolean {
  return (
    card !== undefined &&
    (ObjectCard.read(card).type !== undefined || readControlCard(card) !== undefined)
  );
}

/** Object cards, with or without the linker's control cards in front. */
export function isObjectDeck(cards: readonly Card[]): boolean {
  const first = cards.slice(0, 100).find((card) => !readControlCard(card));
  return first !== undefined && ObjectCard.read(first).type !== undefined;
}

function textOf(cards: readonly ObjectCard[]): Text[] {
  const text = cards.filter(({ type }) => type === 'Q');
  return text.map((card) => ({
    address: card.halfword(Field.ADDRESS),
    bytes: Array.from(card.text),
  }));
}

function routine(source: string): Routine {
  const assembly = assemble(cardsOfText(source));
  const [error] = errorsOf(assembly);
  if (error) throw new InputError(`there is no room in storage for the loader (${error.message})`);
  return { text: textOf(assembly.object.map(ObjectCard.read)), symbols: assembly.symbols };
}

/** As cards of 80 bare bytes, the first for `origin`. */
function rawCards({ text }: Routine, origin: number): Card[] {
  const image: number[] = [];
  for (const { address, bytes } of text)
    bytes.forEach((byte, index) => (image[address - origin + index] = byte));
  return Array.from({ length: Math.ceil(image.length / CARD_BYTES) }, (_, card) =>
    cardOfBytes(Array.from({ length: CARD_BYTES }, (__, at) => image[card * CARD_BYTES + at] ?? 0)),
  );
}

function loaderParameters(symbols: Program['symbols'], exec: Routine): LoaderParameters {
  const entries = Object.entries(USUAL_CLEARING);
  const [low = 0, high = 0, fill = 0] = entries.map(([name, usual]) => symbols.get(name) ?? usual);
  const isClearing = entries.some(([name]) => symbols.has(name));
  return {
    origin: symbols.get('L?PG') ?? exec.symbols.get('TOP')!,
    readArea: symbols.get('L?AR'),
    // The registers and control words lie below the manual's own lower limit.
    clearing: isClearing ? { low: Math.max(low, USUAL_CLEARING['L?LO']), high, fill } : undefined,
    isAlterRestricted: symbols.get('L?AM') !== 0,
    execEntry: exec.symbols.get('E?GO')!,
  };
}

/** The supervisor and loader go in low storage if the program leaves it free, or else above it. */
function residentsFor({ phases, symbols }: Program): { exec: Routine; loader: Routine } {
  const spans = phases.flatMap(({ origin, end, text }) => [
    [origin, end] as const,
    ...text.map(({ address, bytes }) => [address, address + bytes.length] as const),
  ]);
  const at = (origin: number): { exec: Routine; loader: Routine } => {
    const exec = routine(execSource(origin));
    return { exec, loader: routine(loaderSource(loaderParameters(symbols, exec))) };
  };
  const low = at(USUAL_EXEC_ORIGIN);
  const top = (symbols.has('L?PG') ? low.exec : low.loader).symbols.get('TOP')!;
  const isFree = spans.every(
    ([start, end]) => start === end || end <= USUAL_EXEC_ORIGIN || start >= top,
  );
  return isFree ? low : at(Math.ceil(Math.max(...spans.map(([, end]) => end)) / 4) * 4);
}

function checked(linkage: Linkage): Linkage {
  const errors = errorsOf(linkage).map(({ message }) => message);
  if (errors.length > 0)
    throw new InputError(`cannot be linked: ${[...new Set(errors)].join('; ')}`);
  return linkage;
}

/** Where the first element stays as it was assembled, unless that is on top of the registers. */
function originFor(cards: readonly ObjectCard[], notes: string[]): number {
  const header = cards.find((card) => card.type === 'A' && !card.isAbsolute);
  const origin = header?.halfword(Field.VALUE) ?? USUAL_ORIGIN;
  const movable = textOf(cards.filter(({ bytes }) => bytes[Field.ESID] === OWN_ESID));
  if (origin >= Location.PRINT_AREA || movable.every(({ address }) => address >= FIRST_FREE))
    return origin;
  notes.push(`it is loaded at ${hex(USUAL_ORIGIN, 4)}, clear of the fixed low storage`);
  return USUAL_ORIGIN;
}

/** Links twice: first to learn where the program lies, then with the residents' addresses known. */
function linkProgram(input: readonly Card[], notes: string[]): Program {
  const controls = input.map(readControlCard);
  const hasPhase = controls.some((control) => control?.operation === 'PHASE');
  const heading = hasPhase
    ? []
    : cardsOfText(` CTL 2,32767\n PHASE MAIN,${originFor(input.map(ObjectCard.read), notes)},A`);
  const missing = [...link([...heading, ...input]).undefinedSymbols];
  const tables = missing
    .flatMap((name) => tableSource(name) ?? [])
    .flatMap((source) => assemble(cardsOfText(source)).object);
  const whole = [
    ...heading,
    ...input.toSpliced(controls.at(-1)?.operation === 'END' ? -1 : input.length, 0, ...tables),
  ];
  const trial = link(whole);
  const { exec, loader } = residentsFor(trial);
  const wanted = RESIDENT_SYMBOLS.filter((name) => !trial.symbols.has(name));
  const { phases } = checked(
    link(
      whole,
      new Map(wanted.map((name) => [name, exec.symbols.get(name) ?? loader.symbols.get(name)!])),
    ),
  );
  // With no start address, a program begins at the first location loaded.
  if (!hasPhase) phases[0]!.start ??= phases[0]!.text[0]?.address;
  return { phases, symbols: trial.symbols };
}

/** A deck that a linker has already made. */
function readPhases(input: readonly Card[]): Program {
  const phases: Phase[] = [];
  let body: ObjectCard[] = [];
  input.map(ObjectCard.read).forEach((card, index) => {
    if (!card.isHoleCountRight) throw new InputError(`card ${index + 1} fails its hole count`);
    if (card.type !== 'Y') return void body.push(card);
    if (body.length !== card.halfword(Field.CARD_COUNT))
      throw new InputError(`card ${index + 1}: the card count is wrong`);
    const start = card.halfword(Field.VALUE);
    phases.push({ name: 'MAIN', origin: start, end: start, text: textOf(body), start });
    body = [];
  });
  if (body.length > 0) throw new InputError('the object deck has no transfer card');
  return { phases, symbols: new Map() };
}

/** The cards in front of any data. */
function linkerInputOf(object: readonly Card[]): Card[] {
  let length = 0;
  while (isLinkerInput(object[length]) && readControlCard(object[length++]!)?.operation !== 'END');
  return object.slice(0, length);
}

/** What a deck puts in storage. An element that cannot be linked alone is taken as it stands. */
export function loadedText(deck: readonly Card[]): Text[] {
  const cards = deck.map(ObjectCard.read).filter((card) => card.isHoleCountRight);
  const needsLinking =
    isObjectDeck(deck) && cards.some((card) => card.type === 'A' && !card.isAbsolute);
  try {
    if (needsLinking)
      return linkProgram(linkerInputOf(deck), []).phases.flatMap(({ text }) => text);
  } catch (error) {
    if (!(error instanceof InputError)) throw error;
  }
  return textOf(cards);
}

function isInPsc(address: number): boolean {
  return address >= Location.IO_PSC && address < Location.IO_PSC + PSC_BYTES;
}

/** UNIVAC's loader runs in processor state, and cannot reach these at all. */
function notesOnLowStorage({ phases }: Program): string[] {
  const addresses = phases
    .flatMap(({ text }) => text.filter(({ address }) => address < Location.FIRST_UNRESTRICTED))
    .flatMap(({ address, bytes }) => bytes.map((_, index) => address + index));
  const first = addresses.find((each) => each < Location.FIRST_UNRESTRICTED && !isInPsc(each));
  if (first === undefined) return [];
  return [`it loads ${hex(first, 4)}, among the registers, which the loader may change again`];
}

/**
 * The loader runs on the I/O PSC, so what a program loads there is kept in the supervisor, which
 * sets the PSC from it on entering the program. UNIVAC's loader applies it with LPSC.
 */
function withOwnInterruptEntry(phase: Phase, exec: Routine): Phase {
  const shift = exec.symbols.get('TRAP')! - Location.IO_PSC;
  const text = phase.text.flatMap(({ address, bytes }) =>
    bytes.map((byte, index) => ({
      address: address + index + (isInPsc(address + index) ? shift : 0),
      bytes: [byte],
    })),
  );
  return { ...phase, text };
}

export function withLoader(object: readonly Card[]): { cards: Card[]; notes: string[] } {
  const input = linkerInputOf(object);
  const notes: string[] = [];
  const isLinked = input[0] !== undefined && ObjectCard.read(input[0]).type === 'Q';
  const program = isLinked ? readPhases(input) : linkProgram(input, notes);
  if (!program.phases[0]?.text.length)
    throw new InputError('it has no instructions or constants to load');
  notes.push(...notesOnLowStorage(program));
  const { exec, loader } = residentsFor(program);
  const [first, ...later] = program.phases.map((phase) => withOwnInterruptEntry(phase, exec));
  const origin = loader.symbols.get('L?PG')!;
  const loaderCards = rawCards(loader, origin);
  const bootCards = rawCards(routine(bootstrapSource(origin, loaderCards.length)), 0);
  const text = phaseDeck([{ ...first!, text: [...exec.text, ...first!.text] }, ...later]);
  return { cards: [...bootCards, ...loaderCards, ...text, ...object.slice(input.length)], notes };
}
