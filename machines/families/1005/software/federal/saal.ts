// The SAAL assembler (Programmers Reference, chapter 3): its object cards and its two listings.
import { type Assembly, type Diagnostic, errorsOf } from '../../../../core/assembly.ts';
import { paginate } from '../../../../languages/assembly/listing-pages.ts';
import type { Card } from '../../../../media/cards/card.ts';
import { distinct, inSourceOrder } from '../../../../languages/diagnostics.ts';
import { isMostly, type SourceLine } from '../../../../languages/assembly/source.ts';
import {
  addressOf,
  columnOf,
  FEDERAL_ADDRESSES as ADDRESSES,
  formatAddress,
  stepped,
} from '../../processor/addresses.ts';
import { cardOfText, textOf } from '../../processor/characters.ts';
import {
  INSTRUCTION_LENGTH,
  INSTRUCTIONS,
  LAST_INSTRUCTION_COLUMN,
  PAK,
} from '../../processor/federal/instructions.ts';
import { openingOf, readSource } from '../source.ts';
import { Column, columnAddress, LOAD_CARD, OBJECT_MARK } from './object-cards.ts';
import {
  AREAS,
  identityOf,
  labelOf,
  LAST_SOURCE_COLUMN,
  OPERATION_COLUMN,
  operationOf,
} from './saal-card.ts';
import { FirstPass, type Placement } from './saal-pass-1.ts';
import { type Field, fieldCodes, OperandReader } from './saal-pass-2.ts';
import { generate, isSargeStatement } from './sarge.ts';

const LABEL_FLAGS = ['DUP', '>148', 'OVM'];
const CARD_FLAGS = ['O', 'E', 'P', 'S'];
/** What the original printed for an operand that it could not work out. */
const UNKNOWN_OPERAND = '6530';
const HEADING = `${'SEQ # LBL OP  OPERAND          COMMENTS'.padEnd(49)}IDEN LOC   OPERAND   ERR  C/C INSTR  LOC`;

interface Translation {
  /** Columns 50-51, 52-57 and 58-61 of the object card. */
  readonly from: string;
  readonly instruction: string;
  readonly to: string;
  readonly operand?: Field | undefined;
}

const NOTHING_TO_LOAD: Translation = { from: '', instruction: '', to: '' };

function destination(first: number, length: number): string {
  return textOf(fieldCodes({ first, last: stepped(first, length - 1) }));
}

function translate(
  card: SourceLine,
  placement: Placement | undefined,
  symbols: FirstPass['symbols'],
): Translation {
  if (placement?.kind === 'literal') {
    return {
      from: columnAddress(Column.LITERAL),
      instruction: '',
      to: destination(placement.cell, placement.length),
    };
  }
  if (placement?.kind !== 'instruction' && !isEnd(card)) return NOTHING_TO_LOAD;
  const { codes, field } = new OperandReader(card, symbols, placement).encode(
    isEnd(card) ? 'J' : operationOf(card),
  );
  const first = placement?.cell ?? PAK + 2 - INSTRUCTION_LENGTH;
  const link =
    columnOf(first) === LAST_INSTRUCTION_COLUMN
      ? [ADDRESSES.rowCode(stepped(first, INSTRUCTION_LENGTH + 1))]
      : [];
  const instruction = textOf([...codes, ...link]);
  return {
    from: columnAddress(Column.INSTRUCTION),
    instruction,
    to: destination(first, instruction.length),
    operand: field,
  };
}

function objectCard(card: SourceLine, { from, instruction, to }: Translation): Card {
  const source = card.text.slice(0, LAST_SOURCE_COLUMN);
  return cardOfText(
    source + OBJECT_MARK + from.padEnd(2) + instruction.padEnd(6) + to.padEnd(4) + identityOf(card),
  );
}

function locationOf(placement: Placement | undefined): string {
  return placement ? formatAddress(addressOf(placement.cell)) : '    ';
}

function labelLine(card: SourceLine, placement: Placement | undefined): string[] {
  const flags = LABEL_FLAGS.filter((flag) => card.flags.has(flag)).join(' ');
  if (operationOf(card) === '*' || (labelOf(card) === '' && flags === '')) return [];
  return [`${card.text.slice(0, 10)}${locationOf(placement)} ${flags}`];
}

function listingLine(
  card: SourceLine,
  placement: Placement | undefined,
  translation: Translation,
): string {
  if (operationOf(card) === '*') return card.text;
  const { from, instruction, to, operand } = translation;
  const ends = operand
    ? [operand.first, operand.last].map((cell) => formatAddress(addressOf(cell))).join(' ')
    : '';
  const flags = CARD_FLAGS.map((flag) => (card.flags.has(flag) ? flag : ' ')).join('');
  return [
    card.text.slice(0, LAST_SOURCE_COLUMN),
    identityOf(card),
    `${locationOf(placement)} `,
    (ends || (card.flags.has('E') ? UNKNOWN_OPERAND : '')).padEnd(9),
    flags,
    OBJECT_MARK + from.padEnd(2),
    instruction.padEnd(6),
    to,
  ].join(' ');
}

function isEnd(card: SourceLine): boolean {
  return operationOf(card) === 'END';
}

export function assemble(deck: readonly Card[], firstStep?: typeof generate): Assembly {
  const diagnostics: Diagnostic[] = [];
  const source = readSource(deck, isEnd, diagnostics);
  if (source[0] && operationOf(source[0]) !== 'BEG') {
    source[0].report(
      'error',
      OPERATION_COLUMN,
      'the first card must have BEG in columns 11-13',
      'O',
    );
  }
  const report = firstStep?.(source);
  const cards = report?.cards ?? source;
  const firstPass = new FirstPass();
  const { symbols } = firstPass;
  const placements = cards.map((card) => card.attempt(() => firstPass.place(card)));
  const translations = cards.map(
    (card, index) =>
      card.attempt(() => translate(card, placements[index], symbols)) ?? NOTHING_TO_LOAD,
  );
  return {
    diagnostics: inSourceOrder(distinct(diagnostics)),
    listing: paginate([
      ...(report ? ['SARGE 2', '', ...report.listing, ''] : []),
      'SAAL 1',
      '',
      'SEQ # LBL LOC  ERR',
      ...cards.flatMap((card, index) => labelLine(card, placements[index])),
      '',
      'SAAL 2',
      '',
      HEADING,
      ...cards.map((card, index) => listingLine(card, placements[index], translations[index]!)),
    ]),
    object: [LOAD_CARD, ...cards.map((card, index) => objectCard(card, translations[index]!))],
    symbols: new Map([...symbols].map(([label, { cell }]) => [label, addressOf(cell)])),
    lines: new Map(
      placements.flatMap((placement, index) =>
        placement && placement.kind !== 'field'
          ? [[addressOf(placement.cell), cards[index]!.line]]
          : [],
      ),
    ),
  };
}

/** SARGE's report generator writes SAAL, which is then assembled. */
export function generateReport(deck: readonly Card[]): Assembly {
  return assemble(deck, generate);
}

/** A slip in SAAL can look like a SARGE statement, so the reading with fewer errors is taken. */
export function isReport(cards: readonly Card[]): boolean {
  if (!isSource(cards) || !readSource(cards, isEnd, []).some(isSargeStatement)) return false;
  return errorsOf(generateReport(cards)).length <= errorsOf(assemble(cards)).length;
}

export function isSource(cards: readonly Card[]): boolean {
  return isMostly(openingOf(cards), (card) => {
    const operation = operationOf(card);
    const isDirective = /^(BEG|ORG|STA|END|[-*]|\+\d+)$/.test(operation) || AREAS.has(operation);
    return isDirective || INSTRUCTIONS.has(operation) || isSargeStatement(card);
  });
}
