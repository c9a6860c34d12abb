// A word as SPURT would have it written. One that no statement can spell becomes a constant.
import type { Design } from '../../processor/designs.ts';
import {
  type ChannelInstruction,
  type Instruction,
  openKs,
  repertoireOf,
  TEST_AND_SET,
} from '../../processor/repertoire.ts';
import { bOf, channelKOf, channelOf, functionOf, HALF, jOf, kOf } from '../../processor/word.ts';
import { octal } from '../../../../basics/words.ts';
import { OPERAND_FORMS } from './operands.ts';
import { codeOnCard } from './poly-operations.ts';

const B_AND_Y = 0o777777;

function operandText(word: number, form: string | null | undefined): string | undefined {
  const y = (word & HALF).toString(8);
  const address = bOf(word) === 0 ? y : `${y}+B${bOf(word)}`;
  if (form === '') return address;
  if (form?.endsWith('(')) return `${form}${address})`;
  return form && (word & B_AND_Y) === 0 ? form : undefined;
}

function plainText(word: number, row: Instruction): string | undefined {
  const j = jOf(word);
  const namesIndex = row.mnemonic.endsWith('Bj');
  const condition = row.conditions[j] ?? '';
  const isPlainJ =
    namesIndex ||
    (j === (row.j ?? 0) && row.code !== 0o64 && (row.code !== 0o60 || row.j !== undefined));
  if (condition === '' && !isPlainJ) return undefined;
  if (row.k !== undefined && (row.k !== kOf(word) || (word & B_AND_Y) !== 0)) return undefined;
  const operand =
    row.k === undefined ? operandText(word, OPERAND_FORMS[row.operandClass][kOf(word)]) : '';
  if (operand === undefined) return undefined;
  return [row.mnemonic.replace('Bj', `B${j}`), operand, condition].filter(Boolean).join('.');
}

function channelText(word: number, row: ChannelInstruction, design: Design): string | undefined {
  const k = channelKOf(word);
  const channel = channelOf(word);
  const parts = row.pattern.split('.');
  const hasOperand = parts.some((part) => part.includes('y'));
  const isSpelt =
    (row.k === undefined ? openKs(row).includes(k) : row.k === k) &&
    (parts.includes('C') ? channel < design.channelCount : channel === 0) &&
    (hasOperand || (word & B_AND_Y) === (row.b ?? 0) << 15);
  if (!isSpelt) return undefined;
  const operand = operandText(word, OPERAND_FORMS.channel[row.k === undefined ? k : 3]);
  const filled = { C: `C${channel.toString(8)}`, y: operand, 'W(y)': operand };
  return parts.map((part) => filled[part as keyof typeof filled] ?? part).join('.');
}

export function statementOf(design: Design, word: number): string {
  const { instructions, channelInstructions } = repertoireOf(design.isMilitary);
  const code = functionOf(word);
  if (word >> 18 === TEST_AND_SET && design.id === 'cp642b')
    return `TSF.${operandText(word, 'W(')}`;
  const isRoot = design.isMilitary && code === 0o23 && kOf(word) === 7;
  const spellings = [
    ...instructions
      .filter((row) => row.code === code && (!isRoot || row.isMilitary))
      .filter((row) => codeOnCard(design, row.mnemonic) === undefined)
      .map((row) => plainText(word, row)),
    ...channelInstructions
      .filter((row) => row.code === code)
      .map((row) => channelText(word, row, design)),
  ];
  return spellings.find(Boolean) ?? octal(word, 10);
}
