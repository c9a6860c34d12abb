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

/** What each function key and switch position does, with the key that stands for it. */
export const KEYPUNCH_TIPS: Readonly<Record<string, string>> = {
  'MULT PCH': 'Piles holes into one column until it is pressed again (Insert)',
  '←': 'Goes back a column (Backspace)',
  DUP: 'Copies the rest of the field from the last card punched (↓)',
  'COL DUP': 'Copies one column from the last card punched',
  CORR: 'Takes the selected card in, to be typed over and replaced (↑)',
  EJECT: 'Empties the storage, and passes a blank card',
  FEED: 'Punches the card (Enter)',
  '+RJ': 'Right-justifies the field behind zeros',
  '-RJ': 'Right-justifies the field behind zeros, and adds an 11 hole for minus',
  CLEAR: 'Empties the storage (Delete)',
  SKIP: 'Goes to the next field (Tab)',
  HOME: 'Goes to column 1 (Home)',
  NUMERIC: 'Makes the drawn keys give their upper characters',
  ALPHA: 'Makes the drawn keys give their lower characters',
  PUNCH: 'What you key is punched into new cards',
  VERIFY: 'What you key is compared with the selected card',
  'LOAD PROG': 'FEED loads a program card, which sets the fields',
  OFF: 'FEED loads nothing, and punches as usual',
  'LOAD DATA': 'FEED takes the selected card in, as CORR does',
  AUTO: 'Fields are skipped and duplicated as the program says',
  MANUAL: 'No field is skipped or duplicated by itself',
  'PROG 1': 'Uses the first of the two programs',
  'PROG 2': 'Uses the second of the two programs',
};
