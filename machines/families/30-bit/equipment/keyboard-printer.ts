// What the console typewriter and the agent's terminal share: Fieldata keys and type.
import type { Need } from '../../../core/adviser.ts';
import { FLAG } from '../../../basics/shape.ts';
import { stateOf } from '../../../core/state.ts';
import type { TypewriterView } from '../../../core/views.ts';
import { RETURN, RUB_OUT, Typewriter } from '../../../devices/typewriter.ts';
import * as fieldata from '../processor/fieldata.ts';
import { CARRIAGE_RETURN, LINE_FEED, MASTER_SPACE, STOP } from '../processor/fieldata.ts';
import type { Surroundings } from './peripheral.ts';

const COLUMNS = 80;
const CONTROL_CODES = [MASTER_SPACE, LINE_FEED, CARRIAGE_RETURN, STOP];

interface Wiring {
  readonly name: string;
  /** It prints each key itself. Otherwise that is left to the program. */
  readonly hasLocalCopy: boolean;
  readonly isWanted: () => boolean;
  readonly onCode: (code: number) => void;
}

function keyFor(character: string): string | undefined {
  const code = fieldata.codeOf(character);
  return code === undefined || CONTROL_CODES.includes(code)
    ? undefined
    : fieldata.characterOf(code);
}

function codeOfKey(key: string): number {
  if (key === RETURN) return CARRIAGE_RETURN;
  return key === RUB_OUT ? STOP : fieldata.codeOf(key)!;
}

export class KeyboardPrinter extends Typewriter {
  readonly carriage = stateOf({ hasJustReturned: FLAG });

  constructor(
    { scheduler, characterTime }: Surroundings,
    private readonly wiring: Wiring,
  ) {
    super(scheduler, {
      name: wiring.name,
      columns: COLUMNS,
      characterTime,
      returnTime: 2 * characterTime,
      isKeyByKey: !wiring.hasLocalCopy,
      keyFor,
      onKey: (key) => {
        if (wiring.hasLocalCopy) this.print(key);
        wiring.onCode(codeOfKey(key));
      },
      onIdle: () => {},
    });
  }

  get isReady(): boolean {
    return !this.isPrinting && !this.isOutOfPaper;
  }

  get needForKeys(): Need {
    const reason = `The program is waiting for the ${this.label}.`;
    return { reason, hint: `Type on the ${this.label}.`, awaitsTyping: true };
  }

  get needForPaper(): Need {
    return { reason: `The ${this.label} is out of paper.`, hint: 'Tear off what it has typed.' };
  }

  /** A carriage return starts a new line by itself, so a line feed after one does nothing. */
  printCode(word: number): void {
    const code = word & fieldata.CHARACTER_MASK;
    const { hasJustReturned } = this.carriage;
    if (code === MASTER_SPACE) return;
    this.carriage.hasJustReturned = code === CARRIAGE_RETURN;
    if (code === STOP) this.print(RUB_OUT);
    else if (!CONTROL_CODES.includes(code)) this.print(fieldata.characterOf(code));
    else if (code === CARRIAGE_RETURN || !hasJustReturned) this.print(RETURN);
  }

  override view(): TypewriterView {
    return { ...super.view(), isListening: this.wiring.isWanted() };
  }

  override parts(): ReturnType<Typewriter['parts']> {
    return { ...super.parts(), [`${this.label} carriage`]: this.carriage };
  }
}
