import { numberedCells } from '../../../core/cells.ts';
import { InputError } from '../../../basics/errors.ts';
import type { Cell, Inspector } from '../../../core/machine.ts';
import { ADDRESSES, Register, WORDS } from '../processor/storage.ts';
import { formatWord, fourDigits, parseWord, type Word, WORD_BITS } from '../processor/word.ts';
import type { System } from '../system.ts';

const INDEX_BITS = 14;

function parseIndex(text: string): number {
  if (/^\d{1,4}$/.test(text)) return Number(text);
  throw new InputError(`"${text}" is not up to four decimal digits`);
}

export function inspectorOf({ profile, storage, processor }: System): Inspector {
  const { state } = processor;
  const store = (location: number, word: Word): void => {
    if (location === Register.C) return processor.keyInstruction(word);
    storage.write(location, word);
    // A change to the next instruction must count, though that is already in rC.
    if (location === state.location && state.stop !== 'instruction')
      storage.write(Register.C, word);
  };
  const word = (location: number): Cell => ({
    bits: WORD_BITS,
    notation: { format: formatWord, parse: parseWord },
    read: () => storage.read(location),
    write: (value) => store(location, Number(value)),
  });
  const index = (number: number): Cell => ({
    bits: INDEX_BITS,
    notation: { format: fourDigits, parse: parseIndex },
    read: () => state.index[number]!,
    write: (value) => (state.index[number] = Number(value) % ADDRESSES),
  });
  const words = Object.entries(Register).map(([name, at]) => [`r${name.toLowerCase()}`, word(at)]);
  const indexes = profile.isLater ? numberedCells('rb', 1, 3, index) : {};
  return {
    radix: 10,
    addressDigits: 4,
    storageSize: WORDS,
    word,
    registers: { ...Object.fromEntries(words), ...indexes },
  };
}
