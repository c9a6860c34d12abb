// X-6 as the workbench sees it: the coding form, the help, and the disassembler.
import { InputError } from '../../../basics/errors.ts';
import type { Disassembled, InstructionSet, OperationHelp } from '../../../core/language.ts';
import { printedText } from '../equipment/card-words.ts';
import type { Loader } from './loader.ts';
import type { Profile } from '../processor/profiles.ts';
import { type Form, INDEX_BIT, type Instruction, repertoireOf } from '../processor/repertoire.ts';
import { digitText, fieldsOf, fourDigits, isNegative, type Word } from '../processor/word.ts';
import { registerDigits } from './x6/addresses.ts';

const OPERANDS: Readonly<Partial<Record<Form, string>>> = { ignored: '- c', jump: 'm -' };

const CLOCK_CODES: readonly OperationHelp[] = ['A', 'M', 'C'].flatMap((part) => [
  {
    mnemonic: `AD${part}`,
    code: '',
    operands: 'xxx0n 00iii',
    summary: `After CLOCK: put the next line's ${part.toLowerCase()} iii word times later`,
  },
  {
    mnemonic: `SE${part}`,
    code: '',
    operands: 'xxx0n sssss',
    summary: `After CLOCK: put the next line's ${part.toLowerCase()} xxx word times after sssss`,
  },
]);

function digitsIn(field: number): string {
  return digitText(field).slice(-4);
}

function addressText(profile: Profile, field: number): string | undefined {
  const digits = digitsIn(field);
  const register = Object.entries(registerDigits(profile)).find(
    ([, digit]) => digits === `000${digit}`,
  );
  return /^\d+$/.test(digits) ? digits : register?.[0];
}

/** Gives nothing for fields that X-6 would not assemble to the same bits. */
function operandsOf(
  profile: Profile,
  { form }: Instruction,
  m: number,
  c: number,
): (string | undefined)[] {
  const [mText, cText] = [addressText(profile, m), addressText(profile, c)];
  if (form === 'jump' && c === 0) return [mText, ''];
  if (form === 'ignored' && m === 0) return ['', cText];
  if (form === 'shift') return [/^0([\dF])00$/.exec(digitsIn(m))?.[1]?.replace('F', '10'), cText];
  return [form === 'lines' ? /^00([0-4]\d)$/.exec(digitsIn(m))?.[1] : mText, cText];
}

function disassemble(
  profile: Profile,
  instructions: readonly Instruction[],
  word: Word,
): Disassembled {
  const [code, m, c] = fieldsOf(word);
  const index = Number((code & INDEX_BIT) !== 0) + 2 * Number(isNegative(word));
  const instruction = instructions.find(({ bits }) => bits === (code & ~INDEX_BIT));
  const isIndexRight = index === 0 ? instruction?.form !== 'index' : profile.isLater;
  const [mText, cText] = instruction && isIndexRight ? operandsOf(profile, instruction, m, c) : [];
  const coding =
    mText === undefined || cText === undefined
      ? `${isNegative(word) ? 2 : ' '}    ${digitText(word)}`
      : `${index || ' '}${instruction!.mnemonic} ${mText.padStart(5)}${cText.padStart(5)}`;
  return { text: `8${''.padEnd(14)}${coding}`.trimEnd(), length: 1 };
}

export function instructionSetOf(profile: Profile, loader: Loader): InstructionSet {
  const instructions = repertoireOf(profile);
  const form = {
    Type: [1, 2],
    Op: [3, 5],
    Card: [6, 8],
    a: [11, 15],
    K: [16, 16],
    Code: [17, 19],
    m: [21, 25],
    c: [26, 30],
    Remarks: [31, profile.coding.cardCode.width],
  };
  return {
    syntax: {
      name: 'X-6',
      form: Object.entries(form).map(([name, [from = 0, to = 0]]) => ({ name, from, to })),
      comment: String.raw`^\*.*|(?<=^(?:8 |10).{28}).+|(?<=^[179] .{8}).+`,
      instructions: instructions.map(({ mnemonic, code, form: kind, summary }) => ({
        mnemonic,
        code,
        operands: OPERANDS[kind] ?? 'm c',
        summary,
      })),
      directives: CLOCK_CODES,
    },
    usualOrigin: 200,
    disassemble: (read, address) => disassemble(profile, instructions, read(address)),
    sourceAround: (text, address) => [
      '1',
      '7',
      `${text.slice(0, 11)}${fourDigits(address)}${text.slice(15)}`,
      '9',
      `10${''.padEnd(14)}JMP  ${fourDigits(address)}`,
    ],
    readObject(object) {
      const program = object.kind === 'deck' ? loader.read(object.cards) : undefined;
      if (!program) throw new InputError(`is not an object deck for the ${profile.id}`);
      return new Map(program.words);
    },
    characters: (word) => printedText(profile.coding, [word]),
  };
}
