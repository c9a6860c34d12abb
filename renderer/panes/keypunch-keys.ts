// The 1710's keyboard, from the manufacturer's drawing: lower legend, then upper.
import { punches } from '../../machines/media/cards/card.ts';
import { CODE_029 } from '../../machines/media/cards/codes.ts';

export interface Key {
  readonly lower: string;
  /** Empty on a function key. */
  readonly upper: string;
}

const ROWS = [
  'MULT_PCH  @ #  % ,  * $  < .  ←  DUP  -11 -11  / 0  CORR  EJECT  +RJ',
  'Q +  W _  E )  R ¢  T 0-8-2  Y |  U 1  I 2  O 3  P &-12  FEED  -RJ',
  "CLEAR  A 12-0  S >  D :  F ;  G ¬  H '  J 4  K 5  L 6  SKIP  HOME",
  'NUMERIC  Z 11-0  X ?  C "  V =  B !  N (  M 7  , 8  . 9  COL_DUP  ALPHA',
];

export const KEY_ROWS: readonly (readonly Key[])[] = ROWS.map((row) =>
  row.split('  ').map((legends) => {
    const [lower = '', upper = ''] = legends.split(' ');
    return { lower: upper ? lower : lower.replace('_', ' '), upper };
  }),
);

/** A legend is a character, or names its rows, as "0-8-2" and "&-12" do. */
export function holesOfLegend(legend: string): number {
  return CODE_029.holesOf.get(legend) ?? punches(legend.replace('&', ''));
}
