import { InputError } from '../../../basics/errors.ts';
import type { Cell, Inspector } from '../../../core/machine.ts';
import type { Processor } from '../processor/processor.ts';
import type { Profile } from '../processor/profiles.ts';
import { ADDRESSES, Register, type Storage, WORDS } from '../processor/storage.ts';
import { formatWord, fourDigits, parseWord, type Word, WORD_BITS } from '../processor/word.ts';

const INDEX_BITS = 14;

function parseIndex(text: string): number {
  if (/^\d{1,4}$/.test(text)) return Number(text);
  throw new InputError(`"${text}" is not up to four decimal digits`);
}

function wordCell(read: () => Word, write: (word: Word) => void): Cell {
  const notation = { format: formatWord, parse: parseWord };
  return { bits: WORD_BITS, notation, read, write: (value) => write(Number(value)) };
}

export function inspectorOf(profile: Profile, storage: Storage, processor: Processor): Inspector {
  const { state } = processor;
  const cellAt = (location: number): Cell =>
    wordCell(
      () => storage.read(location),
      (word) => {
        if (location === Register.C) return processor.keyInstruction(word);
        storage.write(location, word);
        // A change to the next instruction must count, though that is already in rC.
        if (location === state.location && state.stop !== 'instruction')
          storage.write(Register.C, word);
      },
    );
  const indexCell = (number: number): Cell => ({
    bits: INDEX_BITS,
    notation: { format: fourDigits, parse: parseIndex },
    read: () => state.index[number]!,
    write: (value) => (state.index[number] = Number(value) % ADDRESSES),
  });
  const words = Object.entries(Register).map(([name, location]) => [
    `r${name.toLowerCase()}`,
    cellAt(location),
  ]);
  const indexes = (profile.isLater ? [1, 2, 3] : []).map((number) => [
    `rb${number}`,
    indexCell(number),
  ]);
  return {
    radix: 10,
    addressDigits: 4,
    storageSize: WORDS,
    word: cellAt,
    registers: Object.fromEntries([...words, ...indexes]),
  };
}
