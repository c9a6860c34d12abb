// The instructions that rearrange the registers' digits: shifts, translation and zero suppression.
import { replaceDigits, shiftLeft, shiftRight } from './arithmetic.ts';
import { columnsOfWords, pairsOf, wordsOfColumns } from '../equipment/card-words.ts';
import type { Coding } from '../equipment/codings.ts';
import { Register, type Storage } from './storage.ts';
import { digitsOf, wordOf } from './word.ts';

const PAIR = [Register.A, Register.X];
/** Digits are excess-three; the other six follow the UNIVAC I's characters. The order is by bits. */
const EXCESS_THREE = [3, 4, 5, 6, 7, 2, 1, 0, 8, 9, 10, 11, 12, 15, 14, 13];

function cardRegisters({ cardCode }: Coding): number[] {
  return cardCode.width === 80 ? [Register.A, Register.L, Register.X] : PAIR;
}

function cardToMachine(storage: Storage, coding: Coding): void {
  const columns = columnsOfWords(cardRegisters(coding).map((each) => storage.read(each)));
  const words = wordsOfColumns(columns.map((digits) => coding.toMachine(coding.join(digits))));
  PAIR.forEach((register, part) => replaceDigits(storage, register, words[part]!));
}

function machineToCard(storage: Storage, coding: Coding): void {
  const pairs = pairsOf(PAIR.map((each) => storage.read(each)));
  const words = wordsOfColumns(pairs.map((pair) => coding.split(coding.toHoles(pair))));
  cardRegisters(coding).forEach((register, part) => {
    if (register === Register.L) replaceDigits(storage, register, words[part]!);
    else storage.write(register, words[part]!);
  });
}

function suppressZeros(storage: Storage, coding: Coding): void {
  const pairs = pairsOf(PAIR.map((each) => storage.read(each)));
  const blank = coding.toPrinter(0);
  const significant = pairs.findIndex((pair) => !'0, '.includes(coding.printed(pair)));
  const words = wordsOfColumns(pairs.fill(blank, 0, significant < 0 ? undefined : significant));
  PAIR.forEach((register, part) => replaceDigits(storage, register, words[part]!));
}

function translateExcessThree(storage: Storage, isToExcessThree: boolean): void {
  const digits = digitsOf(storage.read(Register.A)).map((bits) =>
    isToExcessThree ? EXCESS_THREE[bits]! : EXCESS_THREE.indexOf(bits),
  );
  replaceDigits(storage, Register.A, wordOf(digits));
}

type Edit = (storage: Storage, coding: Coding, places: number) => void;

export const EDITS: Readonly<Record<string, Edit>> = {
  SHR: (storage, _coding, places) => shiftRight(storage, places),
  SHL: (storage, _coding, places) => shiftLeft(storage, places),
  CTM: cardToMachine,
  MTC: machineToCard,
  ZUP: suppressZeros,
  TMX: (storage) => translateExcessThree(storage, true),
  TXM: (storage) => translateExcessThree(storage, false),
};
