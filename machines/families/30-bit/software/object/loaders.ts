// The wired programs, and the loaders that they bring in. The real ones are lost; these are ours.
// Each loader leaves the registers that it has used clear.
import { Pass } from '../assembler/pass.ts';
import { type Design, type EquipmentName, UNIVAC_490 } from '../../processor/designs.ts';
import { octal } from '../../../../basics/words.ts';

export const BOOT_UNITS = {
  'paper-reader': 'console',
  reader: 'cards',
  tape1: 'servos',
  drum: 'drum',
} as const satisfies Record<string, EquipmentName>;
export type BootUnit = keyof typeof BOOT_UNITS;
/** In the order of the LOAD FROM switch. */
export const BOOT_SOURCES = Object.keys(BOOT_UNITS) as readonly BootUnit[];

export interface WiredProgram {
  readonly words: readonly number[];
  readonly entry: number;
  /** The stop that follows a wrong check sum. */
  readonly failure: number | undefined;
}

const LOADER_ORIGIN = 0o400;
const SCRATCH = `
CELL    EQUALS.170
LIMITS  EQUALS.171`;

/** Reads bioctal blocks, and enters the last. The word before it holds GET's return address. */
const BIOCTAL_LOADER = `${SCRATCH}
GET     EQUALS.$-1
        CL.A
FRAME   IN.UNIT.W(BUFFER)
WAIT    JP.$.UNIT.ACTIVEIN
        LSH.A.6
        SEL.SET.W(CELL)
        BSK.B1.4
        JP.FRAME
        JP.L(GET)
READ    EX-FCT.UNIT.W(MODE)
        CL.Q
LEADER  ENT.B1.4               ONE FRAME AT A TIME, UP TO THE 76
        RJP.GET
        JP.LEADER.AZERO
BLOCK   RJP.GET
        STR.A.W(LIMITS)
        ENT.B2.U(LIMITS)
DATA    RJP.GET
        STR.A.W(B2)
        ADD.Q.L(B2)
        ADD.Q.U(B2)
        BSK.B2.L(LIMITS)
        JP.DATA
        RJP.GET
        SUB.Q.A
        RJP.GET
        SUB.Q.A.QZERO
FAILURE JP.$.STOP
        RJP.GET
        JP.BLOCK.ANOT
        RILJP.U(LIMITS)
MODE    7700000150`;

const MILITARY_TAPE_BOOTSTRAP = `${BIOCTAL_LOADER}
BUFFER  U-TAG.CELL.CELL
BOOT    EQUALS.READ`;

/** It takes its channel and its control word from the wired memory, before switching that out. */
const TAPE_LOADER_490 = `${BIOCTAL_LOADER}
BOOT    PUT.W(16).W(BUFFER)
        ENT.A.W(0)
        ENT.Q.W(KEEP)
        RSE.SU.W(FRAME)
        RSE.SU.W(WAIT)
        RSE.SU.W(READ)
        RIL
        JP.READ
KEEP    7703777777
BUFFER  EQUALS.$`;

/** Sixteen words can only copy the loader in. None of its words begins with a blank frame. */
const tapeBootstrap490 = ({ words, entry }: WiredProgram): string => `${SCRATCH}
BOOT    EX-FCT.UNIT.W(MODE)
WORD    CL.Q
FRAME   IN.UNIT.W(BUFFER)
        JP.$.UNIT.ACTIVEIN
        LSH.Q.6
        ADD.Q.W(CELL).QNOT
        JP.FRAME
        BSK.B1.4
        JP.FRAME
        STR.Q.W(400+B2)
        BSK.B2.${words.length - 1}D
        JP.WORD
        JP.${octal(entry, 5)}               AUTOMATIC RECOVERY COMES HERE TOO
MODE    150
BUFFER  U-TAG.CELL.CELL`;

/** Reads 32 words and enters them, with an instruction for their channel in A. */
const recordBootstrap = (isCards: boolean, isMilitary: boolean): string => `
BOOT    EX-FCT.UNIT.W(FIRST)
        IN.UNIT.W(BUFFER)
        ${isCards ? 'EX-FCT.UNIT.W(READ)' : 'NO-OP'}
        JP.$.UNIT.ACTIVEIN
        ENT.A.W(BOOT)
        JP.400
FIRST   ${isCards ? '6300000000' : '4000000000'}
READ    4200000000
BUFFER  U-TAG.437.400
${isMilitary ? '' : '        ORG.14\n        JP.BOOT'}`;

/** A record is a count and an address, a check word, and the words. A count of 0 is the start. */
const recordLoader = (lastFunction: string): string => `
RECORD  EQUALS.440
BOOT    ENT.Q.W(KEEP)
        RSE.SU.W(NEXT)
        RSE.SU.W(NEXT+1)
        RSE.SU.W(NEXT+2)
        RSE.SU.W(LEAVE)
        RIL
NEXT    IN.UNIT.W(BUFFER)
        EX-FCT.UNIT.W(READ)
        JP.$.UNIT.ACTIVEIN
        ENT.A.1                SO THAT A BLANK CARD FAILS
        RPT.32D.ADV
        ADD.A.W(RECORD)
        JP.$+2.AZERO
FAILURE JP.$.STOP
        PUT.L(RECORD).L(STORE)
        ENT.B1.U(RECORD)
        BJP.B1.COPY
LEAVE   EX-FCT.UNIT.W(LAST)
        CL.Q
        JP.L(RECORD)
COPY    ENT.Q.W(RECORD+2+B1)
STORE   STR.Q.W(0+B1)
        BJP.B1.COPY
        JP.NEXT
KEEP    7703777777
READ    4200000000
LAST    ${lastFunction}
BUFFER  U-TAG.RECORD+37.RECORD`;

const assembled = new Map<string, WiredProgram>();

function assembleOwn(
  design: Design,
  origin: number,
  channel: number,
  source: string,
): WiredProgram {
  const text = `UNIT MEANS.C${channel.toString(8)}${source}`;
  const key = `${design.id} ${origin} ${text}`;
  if (assembled.has(key)) return assembled.get(key)!;
  const { diagnostics, items, symbols, end } = new Pass(design, text.split('\n'), origin);
  if (diagnostics[0])
    throw new Error(`loader line ${diagnostics[0].line}: ${diagnostics[0].message}`);
  const words = Array.from({ length: end - origin }, () => 0);
  for (const item of items) words.splice(item.address - origin, item.length, ...item.words);
  const names = symbols.values();
  const program = { words, entry: names.get('BOOT')!, failure: names.get('FAILURE') };
  assembled.set(key, program);
  return program;
}

export function paperTapeLoader(): WiredProgram {
  return assembleOwn(UNIVAC_490, LOADER_ORIGIN, 0, TAPE_LOADER_490);
}

/** The same on every model. The card loader leaves the reader in Fieldata mode. */
export function loaderOfRecords(unit: 'reader' | 'tape1'): WiredProgram {
  const lastFunction = unit === 'reader' ? '6200000000' : '2300000000';
  return assembleOwn(UNIVAC_490, LOADER_ORIGIN, 0, recordLoader(lastFunction));
}

export function wiredProgram(design: Design, unit: BootUnit, channel: number): WiredProgram {
  const { isMilitary, wiredFirst } = design;
  if (unit !== 'paper-reader')
    return assembleOwn(design, wiredFirst, channel, recordBootstrap(unit === 'reader', isMilitary));
  const source = isMilitary ? MILITARY_TAPE_BOOTSTRAP : tapeBootstrap490(paperTapeLoader());
  return assembleOwn(design, wiredFirst, channel, source);
}

/** True if a loader is in storage, and `address` is the stop that follows its failed check. */
export function isFailedCheck(
  design: Design,
  read: (address: number) => number,
  address: number,
): boolean {
  const forTape = design.isMilitary ? wiredProgram(design, 'paper-reader', 0) : paperTapeLoader();
  const origins = [design.isMilitary ? design.wiredFirst : LOADER_ORIGIN, LOADER_ORIGIN];
  return [forTape, loaderOfRecords('reader')].some(
    ({ words, failure }, index) =>
      address === failure &&
      [-1, 0, 1].every(
        (offset) => read(address + offset) === words[address + offset - origins[index]!],
      ),
  );
}
