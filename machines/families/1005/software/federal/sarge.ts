// The SARGE report generator. The manual never defines its statements: these are the ones that
// its sample program uses, generating what that sample shows.
import { directiveHelp } from '../../../../core/language.ts';
import { SourceError } from '../../../../languages/diagnostics.ts';
import { SourceLine } from '../../../../languages/assembly/source.ts';
import { formatAddress } from '../../processor/addresses.ts';
import { CARD_COLUMNS } from '../../processor/characters.ts';
import { decimalIn, MOST_STATEMENTS, TOO_MANY_STATEMENTS } from '../source.ts';
import {
  AREAS,
  checkLayout,
  identityOf,
  LABEL_COLUMN,
  labelOf,
  LAST_SOURCE_COLUMN,
  OPERAND_COLUMN,
  operandError,
  operandOf,
  OPERATION_COLUMN,
  operationOf,
} from './saal-card.ts';

const FIRST_SEQUENCE = 50_000;
const SEQUENCE_STEP = 10;
const MOST_FIELDS = 68;
const MOST_CONSTANTS = 50;
const FLAG_POSITION = 85;
const RESERVED_LABEL = /^(AR[12]|HLT|PR[127]|PUN|REA|RPP|RPR|SK[247]|XXX|X(?!00)\d\d)$/;
const MOVES: ReadonlyMap<string, string> = new Map(Object.entries({ ZS: 'SZS', ED: 'SED' }));
const PRINTS: ReadonlyMap<string, string> = new Map(
  Object.entries({ SP1: 'PR1', SP2: 'PR2', SK7: 'PR7' }),
);

/** A SAAL operation and its operand. */
type Line = readonly [string, string];
/** Gives a field's name as a SAAL operand, with its length. */
type Resolve = (name: string) => string;

interface Statement {
  readonly usage: string;
  readonly fewest: number;
  readonly most: number;
  expand(operands: string[], field: Resolve): Line[];
}

function statement(usage: string, expand: Statement['expand']): [string, Statement] {
  const [name = '', operands = ''] = usage.split(' ');
  const required = operands.replace(/\[.*/, '');
  const fewest = required === '' ? 0 : required.split(',').length;
  const most = usage.includes('...') ? Infinity : fewest + Number(usage.includes('['));
  return [name, { usage, fewest, most, expand }];
}

function fanOut(load: string, store: string): Statement['expand'] {
  return ([from = '', ...targets], field) => [
    [load, field(from)],
    ...targets.map((to): Line => [store, field(to)]),
  ];
}

function move([from = '', ...targets]: string[], field: Resolve): Line[] {
  const store = MOVES.get(targets[0]!);
  if (!store) return fanOut('LA2', 'SA2')([from, ...targets], field);
  if (targets.length === 1) throw operandError(`a field to store in must follow ${targets[0]}`);
  return fanOut('LWS', store)([from, ...targets.slice(1)], field);
}

function decide(
  [left = '', relation = '', right = '', then = '', otherwise]: string[],
  field: Resolve,
): Line[] {
  if (!/^[LEG]$/.test(relation)) throw operandError(`the relation is L, E or G, not "${relation}"`);
  const lines: Line[] = [
    ['LA2', field(left)],
    ['CN2', field(right)],
    [`J${relation}`, then],
  ];
  return otherwise ? [...lines, ['J', otherwise]] : lines;
}

function print([spacing = '']: string[]): Line[] {
  if (!PRINTS.has(spacing)) throw operandError(`PRN takes SP1, SP2 or SK7, not "${spacing}"`);
  return [['XF', ` ${PRINTS.get(spacing)}`]];
}

const STATEMENTS: ReadonlyMap<string, Statement> = new Map([
  statement('MOV FROM,TO[,...]', move),
  statement('SEN FROM,TO[,...]', fanOut('LPR', 'SPR')),
  statement('ADD FROM,TO[,...]', fanOut('LA2', 'AM2')),
  statement('SUB FROM,TO[,...]', fanOut('LA2', 'SM2')),
  statement('RES FIELD[,...]', (names, field) => names.map((name) => ['CLR', field(name)])),
  statement('IFD FIELD,RELATION,FIELD,LABEL[,LABEL]', decide),
  statement('JMP LABEL', ([label = '']) => [['J', label]]),
  statement('DRT LABEL', ([label = '']) => [['JR', label]]),
  statement('ERT EXIT', ([label = '']) => [['JX', label]]),
  statement('XRT ENTRY', ([label = '']) => [['J', label]]),
  statement('REA', () => [['XF', ' REA']]),
  statement('PUN', () => [
    ['XF', ' PUN'],
    ['PTE', ''],
  ]),
  statement('PRN SPACING', print),
  statement('HLT LABEL', ([label = '']) => [
    ['XF', ' HLT'],
    ['J', label],
  ]),
]);

export const SARGE_HELP = directiveHelp(
  [...STATEMENTS].map(([mnemonic, { usage }]) => [
    mnemonic,
    usage.slice(mnemonic.length + 1),
    'A SARGE statement',
  ]),
);

export function isSargeStatement(card: SourceLine): boolean {
  return STATEMENTS.has(operationOf(card));
}

/** Input and output fields become pairs of addresses; constants get their length. */
class FieldTable {
  private readonly fields = new Map<string, string>();
  private readonly constants = new Map<string, string>();
  private area: readonly [number, number] | undefined;

  readonly resolve: Resolve = (name) => {
    const operand = this.fields.get(name) ?? this.constants.get(name);
    if (operand === undefined) throw operandError(`"${name}" is no field or constant`);
    return operand;
  };

  note(card: SourceLine): void {
    const [label, operation] = [labelOf(card), operationOf(card)];
    this.area = AREAS.get(operation) ?? this.area;
    if (label === '' || operation === '*') return;
    if (RESERVED_LABEL.test(label))
      throw new SourceError(LABEL_COLUMN, `"${label}" is reserved for the generator`);
    if (operation === '-' && this.area) this.fields.set(label, this.addressPair(card, this.area));
    else if (operation.startsWith('+')) this.constants.set(label, `${label},${operation.slice(1)}`);
    else return;
    const [table, most, what] =
      operation === '-'
        ? [this.fields, MOST_FIELDS, 'fields']
        : [this.constants, MOST_CONSTANTS, 'constants'];
    if (table.size > most)
      throw new SourceError(LABEL_COLUMN, `SARGE takes at most ${most} ${what}`);
  }

  private addressPair(card: SourceLine, [start, size]: readonly [number, number]): string {
    const [positionText = '', lengthText = ''] = operandOf(card).split(',');
    const position = decimalIn(positionText, [1, size], OPERAND_COLUMN, 'a position in this area');
    const length = decimalIn(
      lengthText,
      [1, size - position + 1],
      OPERAND_COLUMN,
      'the length, after a comma,',
    );
    const first = start + position - 1;
    return `${formatAddress(first)} ${formatAddress(first + length - 1)}`;
  }
}

function expand(
  card: SourceLine,
  { usage, fewest, most, expand: linesFor }: Statement,
  table: FieldTable,
): Line[] {
  checkLayout(card);
  const [list = ''] = operandOf(card, LAST_SOURCE_COLUMN).split(' ');
  const operands = list === '' ? [] : list.split(',');
  if (operands.length < fewest || operands.length > most || operands.includes(''))
    throw operandError(`the form is ${usage}`);
  return linesFor(operands, table.resolve);
}

/** Columns 6-80 of the cards that take this one's place. A statement stays, as a comment. */
function replace(card: SourceLine, table: FieldTable): string[] {
  const known = STATEMENTS.get(operationOf(card));
  if (!known) return [card.text.slice(5)];
  // A statement in error still defines its label.
  const lines = card.attempt(() => expand(card, known, table)) ?? [['PTE', '']];
  const label = (index: number): string => (index === 0 ? labelOf(card) : '').padEnd(3);
  return [
    `     *   ${card.text.slice(0, LAST_SOURCE_COLUMN)}`,
    ...lines.map(
      ([operation, operand], index) =>
        ` ${label(index)} ${operation.padEnd(3)} ${operand}`.padEnd(56) + identityOf(card),
    ),
  ];
}

export function generate(source: readonly SourceLine[]): {
  cards: SourceLine[];
  listing: string[];
} {
  const table = new FieldTable();
  for (const card of source) card.attempt(() => table.note(card));
  const cards: SourceLine[] = [];
  const listing: string[] = [];
  let sequence = FIRST_SEQUENCE;
  for (const card of source) {
    const texts = replace(card, table);
    if (cards.length + texts.length > MOST_STATEMENTS) {
      card.report('error', 1, TOO_MANY_STATEMENTS);
      return { cards: [], listing };
    }
    for (const text of texts) {
      const isComment = text[OPERATION_COLUMN - 6] === '*';
      const numbered = (isComment ? '' : String(sequence)).padEnd(5) + text;
      if (!isComment) sequence += SEQUENCE_STEP;
      const generated = new SourceLine(card.line, numbered.padEnd(CARD_COLUMNS), card.diagnostics);
      cards.push(generated);
      listing.push(generated.text.padEnd(FLAG_POSITION - 1) + (card.flags.has('E') ? 'E' : ''));
    }
  }
  return { cards, listing };
}
