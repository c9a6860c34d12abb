// Words of data: numbers, pairs of halves, scaled decimals and Fieldata text.
import { SourceError } from '../../../../languages/diagnostics.ts';
import { CARRIAGE_RETURN, codeOf, LINE_FEED, pack, SPACE } from '../../processor/fieldata.ts';
import { joinHalves } from '../../processor/word.ts';
import { halfWord, type Scope, wordOfNumber } from './operands.ts';
import { type Token, warnOfExtra } from './statement.ts';

/** In TYPET and TYPE-DEC. Some sources have "|" for "$". */
const CONTROL = /([$|])(CR|SP|TAB)\1/y;
const LARGEST_SCALE = 200;

export function isConstant({ text }: Token): boolean {
  return /^[-+\d]/.test(text) || /^O[\dO]*D?$/.test(text);
}

export function pairWord(upper: Token, lower: Token, scope: Scope): number {
  return joinHalves(halfWord(upper, scope), halfWord(lower, scope));
}

export function constantWord(fields: readonly Token[], scope: Scope): number {
  const [first, second] = fields as [Token, Token?];
  warnOfExtra(fields, 2, scope.warn);
  if (second) return pairWord(first, second, scope);
  return wordOfNumber(scope.symbols.number(first, scope.here), first);
}

/** vBs is the whole part of the decimal number v times 2 to the power s. */
export function scaledWord(token: Token): number {
  const [, sign, whole, fraction = '', power = '0'] =
    /^([-+]?)(?=\.?\d)(\d{0,60})(?:\.(\d{0,60}))?(?:B([-+]?\d+)D?)?$/.exec(token.key) ?? [];
  const scale = Number(power);
  if (sign === undefined || Math.abs(scale) > LARGEST_SCALE)
    throw new SourceError(token.column, 'DEC takes a decimal number and a scale, as in 3.25B10');
  const scaled = (BigInt(whole + fraction) << BigInt(scale)) / 10n ** BigInt(fraction.length);
  return wordOfNumber(Number(sign === '-' ? -scaled : scaled), token);
}

/** The codes of $CR$, $SP$ or $TAB$ if one stands at `index`, and its length. */
export function controlAt(
  text: string,
  index: number,
): [codes: number[], length: number] | undefined {
  CONTROL.lastIndex = index;
  const [written, , name] = CONTROL.exec(text) ?? [];
  if (!written) return undefined;
  return [name === 'CR' ? [CARRIAGE_RETURN, LINE_FEED] : [SPACE], written.length];
}

export function textCodes(
  { text, column }: Token,
  hasControls: boolean,
  warn: Scope['warn'],
): number[] {
  const codes: number[] = [];
  for (let index = 0; index < text.length;) {
    const control = hasControls ? controlAt(text, index) : undefined;
    const code = codeOf(text[index]!);
    if (!control && code === undefined)
      warn(
        column + index,
        `Fieldata has no ${JSON.stringify(text[index])}; a space takes its place`,
      );
    codes.push(...(control?.[0] ?? [code ?? SPACE]));
    index += control?.[1] ?? 1;
  }
  return codes;
}

/** With a count of 0, as many words as the text needs. Otherwise it is cut, or filled with 00. */
export function textWords(codes: readonly number[], count: number): number[] {
  const words = pack(codes);
  return count === 0 ? words : Array.from({ length: count }, (_, index) => words[index] ?? 0);
}
