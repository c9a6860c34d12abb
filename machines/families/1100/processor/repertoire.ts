// The instructions of one machine, by mnemonic and by code.
import { IN_THE_EXTENDED_SET, ON_BOTH, ON_THE_1100_60, ON_THE_1107 } from './instructions.ts';
import { FIRST_A, FIRST_R } from './word.ts';

export type AField = 'A' | 'X' | 'R' | 'G' | 'N' | '-';

/** The control memory address that an a field of zero names. */
export const FIRST_REGISTER: Readonly<Record<AField, number>> = {
  A: FIRST_A,
  R: FIRST_R,
  X: 0,
  G: 0,
  N: 0,
  '-': 0,
};

export interface Instruction {
  readonly mnemonic: string;
  readonly aliases: readonly string[];
  readonly code: string;
  readonly f: number;
  /** Given where the field is part of the code. */
  readonly j: number | undefined;
  readonly a: number | undefined;
  readonly aField: AField;
  readonly nanoseconds: number;
  readonly summary: string;
}

/** The fields f, j and a together: the top 14 bits of an instruction. */
export const CODE_COUNT = 1 << 14;

function parseRow(row: string): Instruction {
  const [code = '', names = '', aField, time, summary = ''] = row.split('|').map((x) => x.trim());
  const [f, j, a] = code
    .split(' ')
    .map((field) => (field === '--' ? undefined : parseInt(field, 8)));
  const [mnemonic = '', ...aliases] = names.split(' ');
  const nanoseconds = Math.round(Number(time) * 1000);
  return { mnemonic, aliases, code, f: f!, j, a, aField: aField as AField, nanoseconds, summary };
}

export class Repertoire {
  readonly instructions: readonly Instruction[];
  private readonly byName = new Map<string, Instruction>();
  private byCode: (Instruction | undefined)[] | undefined;

  constructor(...tables: string[]) {
    const rows = tables.flatMap((table) => table.trim().split('\n')).map(parseRow);
    this.instructions = rows.toSorted((one, other) => (one.code < other.code ? -1 : 1));
    for (const row of rows)
      for (const name of [row.mnemonic, ...row.aliases]) this.byName.set(name, row);
  }

  named(mnemonic: string): Instruction | undefined {
    return this.byName.get(mnemonic);
  }

  /** Takes the upper half of a word. */
  decode(upper: number): Instruction | undefined {
    this.byCode ??= this.tabulate();
    return this.byCode[upper >> 4];
  }

  /** A row that fixes the a field sorts after the general one, and so takes its place. */
  private tabulate(): (Instruction | undefined)[] {
    const table = Array.from<Instruction | undefined>({ length: CODE_COUNT });
    for (const row of this.instructions)
      for (let j = row.j ?? 0; j <= (row.j ?? 15); j++)
        for (let a = row.a ?? 0; a <= (row.a ?? 15); a++) table[(row.f << 8) | (j << 4) | a] = row;
    return table;
  }
}

export const REPERTOIRE_1107 = new Repertoire(ON_BOTH, ON_THE_1107);
export const REPERTOIRE_1100_60 = new Repertoire(ON_BOTH, ON_THE_1100_60);
export const EXTENDED_REPERTOIRE = new Repertoire(ON_BOTH, ON_THE_1100_60, IN_THE_EXTENDED_SET);
