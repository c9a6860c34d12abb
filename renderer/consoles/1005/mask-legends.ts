// What is printed over the 32 lamps on each mask. An empty legend is a lamp with no known use.

function legends(text: string): string[] {
  return text.split('|').map((legend) => legend.trim());
}

const BITS = ['Y', '8', '4', '2', '1'];

const RUNNING = legends(`HOPPER|FEED|RD JAM|TSP JAM|STACKR|FORM|ADV ✓|PUNCH|
  HALT|IND 1|IND 2|IND 3|IND 4|RD|PR|PCH|SP1|SP2|SK1|SK2|SK4|ER|EP|EX|
  AUX HOP|AUX FEED|AUX RD|AUX TSP|AUX WAIT`);

const FEDERAL_OPERATIONS = legends(`LA|LD|LPR|SA|SD|SPR|SHR|SHL|CLR|CA|CN|IC|J|JL|JG|JE|
  JR|JX|AM|AR|SM|SR|MUL|DIV|TRL|SZS|LWS|LN|SED|PTE|XF`);

/** The lamp shows five bits of the operation, so two operations can share one. */
const COMMERCIAL_OPERATIONS =
  legends(`|TD MU|TA|TC ML|TN DV|CA TX|CM CC|CN EL|AD JL|AM JR|SU GC|SM|TK|CK|||
  |||SC|JT||JK|ED JC|J|AK|||TR`);

const OPERAND = [2, 3, 4, 5].flatMap((character) => BITS.map((bit) => `CH${character} ${bit}`));

const CONDITIONS = legends(
  `NOT MET|MET${'|'.repeat(14)}CHAN 8|CH1 X|CH2 X|CH3 X|CH4 X|CH5 X|PARITY|END TAPE`,
);

export const MASKS = [4, 6, 8, 9];

export function legendsOf(mask: number, isFederal: boolean): readonly string[] {
  if (mask === 6) return isFederal ? FEDERAL_OPERATIONS : COMMERCIAL_OPERATIONS;
  if (mask === 8) return OPERAND;
  return mask === 9 ? CONDITIONS : RUNNING;
}

/** On mask 4 the lamps that call for the operator are red. */
export function isWarning(mask: number, lamp: number): boolean {
  return mask === 4 && (lamp <= 8 || (lamp >= 25 && lamp <= 29));
}
