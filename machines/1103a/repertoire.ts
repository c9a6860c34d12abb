// The 41 instructions, with their times in clock pulses when all operands are in core. Most of the
// manual's timing tables are lost; the fidelity table says which of these figures are estimates.

export interface Instruction {
  readonly code: number;
  readonly mnemonic: string;
  readonly clocks: number;
  /** For each execution under a repeat, which saves the fetch. */
  readonly repeatedClocks: number;
}

const FETCH_CLOCKS = 7;

/** Code, mnemonic, clocks, and the repeated clocks where the manual's figure survives. */
const TABLE = `
  11 TP 19, 12 TM 19, 13 TN 19, 14 IP 15, 15 TU 19, 16 TV 19, 17 EF 14, 21 RA 30, 22 LT 16 9,
  23 RS 31, 27 CC 26, 31 SP 16, 32 SA 16, 33 SN 17, 34 SS 17, 35 AT 22, 36 ST 23, 37 RJ 18,
  41 IJ 27 18, 42 TJ 21, 43 EJ 27, 44 QJ 9, 45 MJ 9, 46 SJ 9, 47 ZJ 15, 51 QT 22, 52 QA 23 16,
  53 QS 37, 54 LA 22, 55 LQ 21, 56 MS 9, 57 PS 1 1, 61 PR 17 13, 63 PU 17 13, 71 MP 58 52,
  72 MA 94 88, 73 DV 241, 74 SF 61, 75 RP 27 27, 76 ER 16, 77 EW 16`;

export const REPERTOIRE: readonly Instruction[] = TABLE.split(',').map((entry) => {
  const [code = '', mnemonic = '', clocks, repeated] = entry.trim().split(' ');
  const repeatedClocks = repeated ? Number(repeated) : Number(clocks) - FETCH_CLOCKS;
  return { code: parseInt(code, 8), mnemonic, clocks: Number(clocks), repeatedClocks };
});

export const CODES: ReadonlyMap<string, number> = new Map(
  REPERTOIRE.map(({ mnemonic, code }) => [mnemonic, code]),
);
