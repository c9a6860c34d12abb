// Sends each executable statement to its translation.
import { branch } from '../intermediate/build.ts';
import { translateAssignment } from './assignment.ts';
import {
  arithmeticIf,
  blockIf,
  translateAssign,
  translateCall,
  translateElse,
  translateElseIf,
  translateEndIf,
  translateGoTo,
  translatePause,
  translateStop,
} from './control.ts';
import { leave, translateReturn } from './entries.ts';
import { evaluate } from './expressions.ts';
import { fail } from '../faults.ts';
import { FILE_STATEMENTS } from './files.ts';
import { classify, type Kind } from './keywords.ts';
import { leaving, translateDo, translateEndDo } from './loops.ts';
import type { Scanner } from './scanner.ts';
import { refuseUnknown } from './spelling.ts';
import { TRANSFER_STATEMENTS } from './transfers.ts';
import { readLabel, readNode } from './tree.ts';
import type { Unit } from './unit.ts';
import { truthOf } from './values.ts';

const STRUCTURAL: readonly Kind[] = ['DO', 'END DO', 'ELSE', 'ELSE IF', 'END IF', 'END'];
const PLAIN_GO_TO = /\d+$/y;

/** The slips that someone who knows another language makes in an IF. */
function checkIf({ flow }: Unit, scanner: Scanner): void {
  const { text, position } = scanner;
  const refuse = (place: number, message: string): never => {
    flow.isMuddled = true;
    fail(scanner.spotAt(place), message);
  };
  const [equals, rest] = [scanner.find('=)', position + 1), scanner.after(position)];
  if (/^[^<>/]=[^=]/.test(text.slice(equals - 1, equals + 2)))
    refuse(equals, 'a comparison is written .EQ., not "="');
  if (rest === text.length) refuse(rest, 'the statement ends where a statement or THEN is needed');
  if (scanner.peek(/THEN[A-Z]/y, rest) && scanner.hasBlankBefore(rest + 'THEN'.length))
    refuse(rest, 'THEN must end its line, and the statements go on the lines after it');
}

function translateIf(unit: Unit, scanner: Scanner): void {
  const { code, flow } = unit;
  checkIf(unit, scanner);
  if (scanner.text.slice(scanner.after(scanner.position)) === 'THEN') return blockIf(unit, scanner);
  const node = scanner.parenthesised(() => readNode(scanner));
  if (scanner.peek(/\d/y)) return arithmeticIf(unit, scanner, node);
  const condition = truthOf(evaluate(unit, node));
  const { at } = scanner;
  const kind = classify(scanner);
  if (kind === 'unknown') refuseUnknown(scanner);
  const translate = STRUCTURAL.includes(kind) ? undefined : ACTIONS[kind];
  if (!translate) fail(at, `${kind} cannot be the statement of a logical IF`);
  if (kind === 'GO TO' && scanner.peek(PLAIN_GO_TO))
    code.emit(branch(condition, flow.target(readLabel(scanner))));
  else code.when(condition, () => scanner.nested(() => translate(unit, scanner)));
}

function translateEnd(unit: Unit, scanner: Scanner): void {
  scanner.position = scanner.text.length;
  leave(unit);
}

export const ACTIONS: Readonly<Partial<Record<Kind, (unit: Unit, scanner: Scanner) => void>>> = {
  ...TRANSFER_STATEMENTS,
  ...FILE_STATEMENTS,
  assignment: translateAssignment,
  IF: translateIf,
  'ELSE IF': translateElseIf,
  ELSE: translateElse,
  'END IF': translateEndIf,
  DO: translateDo,
  'END DO': translateEndDo,
  EXIT: leaving('exit'),
  CYCLE: leaving('next'),
  CONTINUE: () => undefined,
  'GO TO': translateGoTo,
  ASSIGN: translateAssign,
  CALL: translateCall,
  RETURN: translateReturn,
  STOP: translateStop,
  PAUSE: translatePause,
  END: translateEnd,
};
