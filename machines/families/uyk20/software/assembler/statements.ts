// The words that each instruction and each kind of data makes.
import { directiveHelp } from '../../../../core/language.ts';
import { floatingOf } from '../../processor/floating.ts';
import { MODE_SHIFT, MOST_TRANSFERS } from '../../equipment/channel.ts';
import { IO_INSTRUCTIONS } from '../../equipment/repertoire.ts';
import { type Encoding, INSTRUCTIONS } from '../../processor/repertoire.ts';
import { bytesOfWords, signed, WORD, wordsOfBytes } from '../../processor/word.ts';
import type { LineReader } from './line-reader.ts';

export const ENCODINGS: readonly Encoding[] = [...INSTRUCTIONS, ...IO_INSTRUCTIONS];

const FORMS = new Map<string, Encoding[]>();
for (const each of ENCODINGS) FORMS.set(each.mnemonic, [...(FORMS.get(each.mnemonic) ?? []), each]);

export const DIRECTIVES = directiveHelp([
  ['ORIG', 'address', 'Assemble from this address on'],
  ['EQU', 'value', 'Give the label a value'],
  ['RES', 'count', 'Reserve words, without loading them'],
  ['EVEN', '', 'Go on at an even address'],
  ['BYTE', "value,'text'", 'Bytes and ASCII text, two to a word'],
  ['DOUBLE', 'value', 'A 32-bit number, in two words'],
  ['FLOAT', 'decimal', 'A floating-point number, such as -2.5 or 1E-3'],
  ['BCW', 'mode,count,address', 'A buffer of bytes (1), words (2) or double words (3)'],
  ['END', 'address', 'End the source, and say where the program starts'],
]);

export function lengthOf({ operands }: Encoding): number {
  return operands.includes('y') ? 2 : 1;
}

export function formsOf(mnemonic: string): readonly Encoding[] {
  return FORMS.get(mnemonic) ?? [];
}

function displacement(reader: LineReader, here: number): number {
  const { index } = reader;
  const distance = signed(reader.word() - here);
  if (reader.isKnown && (distance < -128 || distance > 127)) {
    reader.fail(index, `a local jump reaches from -128 to 127 words, not ${distance}`);
  }
  return distance & 0xff;
}

/** The forms of one mnemonic differ only in an asterisk, or in the key that JKS names. */
export function instruction(
  reader: LineReader,
  forms: readonly Encoding[],
  here: number,
): number[] {
  const fields = forms[0]!.operands.split(',').filter((field) => field !== '');
  const second: number[] = [];
  let low = 0;
  let written = '';
  for (const [position, field] of fields.entries()) {
    if (field === 'm' && second.length > 0 && reader.next !== ',') break;
    if (position > 0) reader.expect(',');
    if (field === 'y' && reader.next === '*' && forms.length === 1) {
      reader.fail(reader.index, 'only a jump takes an asterisk');
    }
    if (field === 'y' && reader.accept('*')) written += '*';
    if (field === 'y') second.push(reader.word());
    else if (field === 'a') low |= (reader.number('the a field', 0, 15) & 15) << 4;
    else if (field === 'm') low |= reader.number('the m field', 0, 15) & 15;
    else if (field === 'd') low = displacement(reader, here);
    else written += reader.number('the key', 1, 2);
  }
  const form = forms.find(({ operands }) => operands.replace(/[a-z,]/g, '') === written);
  return [(form ?? forms[0]!).word | low, ...second];
}

function list(reader: LineReader, item: () => number[]): number[] {
  const items = item();
  while (reader.accept(',')) items.push(...item());
  return items;
}

/** Text stands alone between commas; with an operator after it, it is a term. */
function text(reader: LineReader): number[] | undefined {
  const { index } = reader;
  const codes = reader.accept("'") ? reader.characters() : undefined;
  if (reader.isAtEnd || reader.next === ',') return codes;
  reader.index = index;
  return undefined;
}

function float(reader: LineReader): number[] {
  const { index } = reader;
  const written =
    reader.match(/[-+]?\d+(\.\d+)?(E[-+]?\d{1,3})?/) ?? reader.refuse('a decimal number');
  const [mantissa = '', exponent = '0'] = written.split('E');
  const power = Number(exponent) - (mantissa.split('.')[1]?.length ?? 0);
  const scale = 10n ** BigInt(Math.abs(power));
  const digits = BigInt(mantissa.replace('.', ''));
  const bits = power < 0 ? floatingOf(digits, scale) : floatingOf(digits * scale, 1n);
  if (bits === undefined) reader.fail(index, `${written} is outside the range of floating point`);
  return halves(bits);
}

function halves(double: number): number[] {
  return [(double >> 16) & WORD, double & WORD];
}

function bufferControl(reader: LineReader): number[] {
  const mode = reader.number('the transfer mode', 0, 3);
  reader.expect(',');
  const count = reader.number('the count', 1, MOST_TRANSFERS) % MOST_TRANSFERS;
  reader.expect(',');
  return [((mode << MODE_SHIFT) | count) & WORD, reader.word()];
}

/** By operation. A line of words has none. */
export const DATA: ReadonlyMap<string, (reader: LineReader) => number[]> = new Map(
  Object.entries({
    '': (reader: LineReader) =>
      wordsOfBytes(
        list(reader, () => {
          const codes = text(reader) ?? bytesOfWords([reader.word()]);
          return codes.length % 2 === 0 ? codes : [...codes, 0];
        }),
      ),
    BYTE: (reader: LineReader) =>
      wordsOfBytes(list(reader, () => text(reader) ?? [reader.number('a byte', -128, 255) & 0xff])),
    DOUBLE: (reader: LineReader) =>
      list(reader, () => halves(reader.number('a double word', -(2 ** 31), 2 ** 32 - 1))),
    FLOAT: (reader: LineReader) => list(reader, () => float(reader)),
    BCW: bufferControl,
  }),
);
