// SLEUTH II as each model has it.
import { EXTENDED_REPERTOIRE, REPERTOIRE_1107 } from '../processor/repertoire.ts';
import { EXEC_PROCEDURES } from './1107/exec-procedures.ts';
import { FIRST_MNEMONICS } from './1107/first-mnemonics.ts';
import type { Dialect } from './sleuth/pass.ts';

export const DIALECT_1107: Dialect = {
  name: '1107',
  repertoire: REPERTOIRE_1107,
  longestLabel: 6,
  allowsJInLiteral: false,
  groupsDataFields: false,
  otherMnemonics: FIRST_MNEMONICS,
  procedures: EXEC_PROCEDURES,
  isMasm: false,
};

export const DIALECT_1100_60: Dialect = {
  name: '1100/60',
  repertoire: EXTENDED_REPERTOIRE,
  longestLabel: 12,
  allowsJInLiteral: true,
  groupsDataFields: true,
  isMasm: true,
};
