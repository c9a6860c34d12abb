// Which instruction does an operation, or which routine of the library where there is none.
import type { Type } from '../../../../languages/intermediate/form.ts';
import type { Node } from '../../../../languages/intermediate/walk.ts';

type Names = Readonly<Record<string, string>>;

/** The test for `least` and `greatest` skips the load that follows it. */
const ON_ONE_WORD: Names = { negate: 'LNA', magnitude: 'LMA', least: 'TG', greatest: 'TLE' };
const MNEMONICS: Readonly<Record<Type, Names>> = {
  integer: {
    ...ON_ONE_WORD,
    add: 'AA',
    subtract: 'ANA',
    multiply: 'MSI',
    divide: 'DI',
    remainder: 'DI',
    and: 'AND',
    or: 'OR',
    xor: 'XOR',
  },
  real: { ...ON_ONE_WORD, add: 'FA', subtract: 'FAN', multiply: 'FM', divide: 'FD' },
  double: {
    negate: 'DLN',
    magnitude: 'DLM',
    add: 'DFA',
    subtract: 'DFAN',
    multiply: 'DFM',
    divide: 'DFD',
  },
  complex: { negate: 'DLN' },
};

export function mnemonicOf(type: Type, operator: string): string {
  return MNEMONICS[type][operator]!;
}

const HELPERS: Names = {
  'complex add': 'CADD$',
  'complex subtract': 'CSUB$',
  'complex multiply': 'CMUL$',
  'complex divide': 'CDIV$',
  'double least': 'DMIN$',
  'double greatest': 'DMAX$',
  'integer from real': 'RFIX$',
  'integer from double': 'DFIX$',
  'double from integer': 'DFLT$',
};

const HELPERS_WITHOUT_DOUBLES: Names = {
  ...HELPERS,
  'double add': 'DADD$',
  'double subtract': 'DSUB$',
  'double multiply': 'DMUL$',
  'double divide': 'DDIV$',
  'double compare': 'DCMP$',
  'double from real': 'DEXT$',
  'real from double': 'DSNG$',
};

export function helperOf(node: Node, hasDoubles: boolean): string | undefined {
  const helpers = hasDoubles ? HELPERS : HELPERS_WITHOUT_DOUBLES;
  if (node.kind === 'binary') return helpers[`${node.type} ${node.operator}`];
  if (node.kind === 'compare') return helpers[`${node.left.type} compare`];
  if (node.kind !== 'unary' || node.operator !== 'convert') return undefined;
  return helpers[`${node.type} from ${node.operand.type}`];
}
