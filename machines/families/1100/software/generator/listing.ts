// A compiler's listing of one element: each procedure's storage map, and its code beside its source.
import { numberOf } from '../../../../languages/intermediate/build.ts';
import type { Expression, Label, Variable } from '../../../../languages/intermediate/form.ts';
import { sumOf } from '../../../../languages/intermediate/sums.ts';
import { octal } from '../../processor/word.ts';
import { registerName } from '../notation.ts';
import { J_NAMES } from '../sleuth/directives.ts';
import type { Instruction, Operand, Word } from './code.ts';
import type { Generated, Piece } from './layout.ts';

const TYPE_NAMES: Readonly<Record<string, string>> = { double: 'DOUBLE PRECISION' };
const TAKES_NO_REGISTER = ['J', 'JNO', 'SZ'];

function shapeOf({ bounds }: Variable): string {
  const extents = bounds.map(({ lower, upper }) => {
    const [from, to] = [lower, upper].map((each) => (each?.kind === 'integer' ? each.value : '*'));
    return from === 1 ? to : `${from}:${to}`;
  });
  return bounds.length > 0 ? `(${extents.join(',')})` : '';
}

/** The address of the record that a field's place is worked out from. */
function addressIn(place: Expression): Expression {
  return place.kind === 'binary' ? addressIn(place.left) : place;
}

function storageMap({ storage, element }: Generated, { procedure, code }: Piece): string[] {
  const placed = new Set<unknown>(storage.blocks);
  const whereIs = ({ address, field }: Pick<Variable, 'address' | 'field'>): string => {
    const { terms, constant } = sumOf(address);
    if (terms[0]?.value.kind === 'frame') return `${octal(constant)} IN THE FRAME`;
    if (field) {
      const [record, skipped] = [
        addressIn(address),
        address.kind === 'binary' && address.operator === 'add' ? numberOf(address.right)! : 0,
      ];
      return `${whereIs({ address: record })} CHARACTER ${skipped + 1}`;
    }
    if (address.kind !== 'address' || address.of.kind !== 'block' || !placed.has(address.of))
      return '';
    const { addend } = storage.placeOf(address.of, address.offset);
    return `${octal(addend)}${address.of.isCommon ? ` IN /${address.of.name}/` : ''}`;
  };
  const rows = procedure.variables.map((variable) => {
    const type =
      variable.field?.picture ?? TYPE_NAMES[variable.type] ?? variable.type.toUpperCase();
    return `  ${`${variable.name}${shapeOf(variable)}`.padEnd(23)} ${type.padEnd(17)} ${whereIs(variable)}`;
  });
  const [all, data] = element.sections.map(({ end }) => end);
  const isInner = procedure.frame && !procedure.isMain;
  const sizes = isInner ? `${code.length} WORDS OF CODE` : `${all} WORDS OF CODE, ${data} OF DATA`;
  return [`STORAGE OF ${procedure.name || 'MAIN'}: ${sizes}`, ...rows.toSorted()];
}

function operandText(
  { storage, labels }: Generated,
  operand: Operand,
  isRegister: boolean,
): string {
  const { base, offset, x, isIndirect, isStepped } = operand;
  const unnamed = (): string =>
    base?.kind === 'label'
      ? `$(1)+0${(labels.get(base) ?? 0).toString(8)}`
      : `$(0)+0${storage.placeOf(base!).addend.toString(8)}`;
  const name =
    base && (base.kind === 'block' && base.isCommon ? `/${base.name}/` : base.name || unnamed());
  const number = isRegister && !x && offset > 0 ? registerName(offset) : String(offset);
  const m = name ? `${name}${offset > 0 ? '+' : ''}${offset || ''}` : number;
  return `${isIndirect ? '*' : ''}${m}${x ? `,${isStepped ? '*' : ''}${registerName(x)}` : ''}`;
}

function codeText(generated: Generated, item: Instruction | Word): string {
  const { operand } = item;
  if (item.kind === 'word')
    return `+       ${item.upper ? `${item.upper},` : ''}${operandText(generated, operand, false)}`;
  const { mnemonic, a } = item;
  const isShift = /^L?[SD]S[ACL]$/.test(mnemonic);
  const m = operandText(generated, operand, !operand.j && !isShift);
  const operation = operand.j ? `${mnemonic},${J_NAMES[operand.j]}` : mnemonic;
  return `${operation.padEnd(8)}${TAKES_NO_REGISTER.includes(mnemonic) ? '' : `${registerName(a)},`}${m}`;
}

export function listingOf(generated: Generated, source: readonly string[]): string[] {
  const named = [...generated.labels].filter(([{ name }]: [Label, number]) => name !== '');
  const labelAt = new Map(named.map(([{ name }, offset]) => [offset, name]));
  return generated.pieces.flatMap((piece) => [
    '',
    ...storageMap(generated, piece),
    '',
    ...rowsOf(generated, piece, labelAt, source),
  ]);
}

function rowsOf(
  generated: Generated,
  { code, origin }: Piece,
  labelAt: ReadonlyMap<number, string>,
  source: readonly string[],
): string[] {
  const { element } = generated;
  return code.flatMap((item, index) => {
    const offset = origin + index;
    const word = octal(element.sections[0]!.words[offset]!.bits, 12);
    const row = `  ${octal(offset)}  ${word}  ${(labelAt.get(offset) ?? '').padEnd(9)} ${codeText(generated, item)}`;
    if (item.line === code[index - 1]?.line) return [row];
    return [
      `${row.padEnd(64)}. ${item.line}: ${source[item.line - 1]?.slice(0, 72).trim().slice(0, 58) ?? ''}`,
    ];
  });
}
