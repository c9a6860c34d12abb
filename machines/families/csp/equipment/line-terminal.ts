// An asynchronous communication line terminal, with a teletypewriter at the far end of its line.
import type { Need } from '../../../core/adviser.ts';
import { SECOND, type Timer } from '../../../core/scheduler.ts';
import { FLAG, whole } from '../../../basics/shape.ts';
import type { PartStates } from '../../../core/snapshot.ts';
import { initialValues, stateOf } from '../../../core/state.ts';
import { asciiOfKey, capitalKey, strikeOfAscii } from '../../../devices/ascii.ts';
import { Typewriter } from '../../../devices/typewriter.ts';
import { type Cable, outOfPaper, typingAt } from './channel.ts';
import type { Served } from './line-service.ts';

// prettier-ignore
const enum Order {
  OutputOn, InputOn, InputOff, OutputOff, TestMode, Disconnect, SetMode,
}
export const LineStatus = { BREAK: 8, RING: 4, CARRIER_LOST: 2 } as const;
const CHARACTER_TIME = SECOND / 30;
const HALF_DUPLEX = 4;

export interface Multiplexer {
  serve(position: number, incoming?: number): Served;
  present(position: number, status: number): void;
}

const CHARACTER_BITS = whole(5, 8).startingAt(8);
const FIELDS = {
  isSending: FLAG,
  isReceiving: FLAG,
  isHalfDuplex: FLAG,
  /** What it sends comes back as input, and nothing reaches the line. */
  isTesting: FLAG,
  isWaitingForPaper: FLAG,
  outputBits: CHARACTER_BITS,
  inputBits: CHARACTER_BITS,
};
const OFF = initialValues(FIELDS);

export class LineTerminal {
  readonly typewriter: Typewriter;
  readonly state = stateOf(FIELDS);
  private readonly sending: Timer;

  constructor(
    private readonly cable: Cable,
    private readonly multiplexer: Multiplexer,
    readonly name: string,
    /** Output has this even position, and full-duplex input the next. */
    private readonly position: number,
  ) {
    const { scheduler, controls } = cable;
    const label = name.replace(/\d$/, ' $&');
    this.typewriter = new Typewriter(scheduler, {
      name,
      columns: 72,
      characterTime: CHARACTER_TIME,
      returnTime: CHARACTER_TIME,
      keyFor: capitalKey,
      onKey: (key) => {
        this.typewriter.print(key);
        this.receive(asciiOfKey(key));
      },
      onIdle: () => {},
    });
    this.sending = scheduler.timer(`${name} line`, () => this.send());
    const edge = (): void => void (this.state.isReceiving && this.present(LineStatus.BREAK));
    controls.add(`${name}-break`, {
      label: `${label} BREAK`,
      kind: 'button',
      act: edge,
      release: edge,
    });
    controls.add(
      `${name}-line`,
      { label: `${label} LINE`, kind: 'switch', act: (isOn) => this.connect(isOn) },
      1,
    );
  }

  get needs(): Need[] {
    const label = this.name.replace(/\d$/, ' $&');
    if (this.state.isWaitingForPaper) return [outOfPaper(label)];
    return this.isListening ? [typingAt(this.name, label)] : [];
  }

  get canResume(): boolean {
    return this.state.isWaitingForPaper && !this.typewriter.isOutOfPaper;
  }

  /** An external function, with its F and D fields. */
  obey(order: Order, details: number): void {
    const { state } = this;
    const bits = 5 + (details >> 1);
    if (order === Order.OutputOn) Object.assign(state, { isSending: true, outputBits: bits });
    if (order === Order.InputOn) Object.assign(state, { isReceiving: true, inputBits: bits });
    if (order === Order.InputOff) state.isReceiving = false;
    if (order === Order.OutputOff) state.isSending = false;
    if (order === Order.TestMode) state.isTesting = true;
    if (order === Order.Disconnect) Object.assign(state, OFF);
    if (order === Order.SetMode) state.isHalfDuplex = (details & HALF_DUPLEX) !== 0;
    this.settle();
  }

  clear(): void {
    this.obey(Order.Disconnect, 0);
  }

  /** Sets the line and the keyboard going, or not, as the state now requires. */
  settle(): void {
    const { state, sending } = this;
    state.isWaitingForPaper = state.isSending && this.typewriter.isOutOfPaper;
    if (!state.isSending || state.isWaitingForPaper) sending.cancel();
    else if (!sending.isPending) sending.start(CHARACTER_TIME);
    this.typewriter.listen(this.isListening);
  }

  parts(): PartStates {
    return { ...this.typewriter.parts(), [`${this.name} line`]: this.state };
  }

  private get isOnLine(): boolean {
    return this.cable.controls.state[`${this.name}-line`] === 1 && !this.state.isTesting;
  }

  /** Keys wait while a message is coming in, so that the two are not mixed on the paper. */
  private get isListening(): boolean {
    return this.state.isReceiving && !this.state.isSending && this.isOnLine;
  }

  private get inputPosition(): number {
    return this.position + Number(!this.state.isHalfDuplex);
  }

  private present(status: number): void {
    this.multiplexer.present(this.inputPosition, status);
    this.cable.wake();
  }

  private connect(isOn: number): void {
    if (this.state.isReceiving && !isOn) this.present(LineStatus.CARRIER_LOST);
    if (!this.state.isReceiving && isOn) this.present(LineStatus.RING);
    this.settle();
  }

  private send(): void {
    const { state } = this;
    const { character, terminates } = this.multiplexer.serve(this.position);
    const sent = character === undefined ? undefined : character % 2 ** state.outputBits;
    if (sent !== undefined && this.isOnLine) this.typewriter.print(strikeOfAscii(sent));
    if (sent !== undefined && state.isTesting && state.isReceiving) this.receive(sent);
    if (terminates) state.isSending = false;
    if (terminates && state.isHalfDuplex) state.isReceiving = true;
    this.settle();
  }

  private receive(character: number): void {
    const { state } = this;
    const served = this.multiplexer.serve(this.inputPosition, character % 2 ** state.inputBits);
    if (served.terminates) state.isReceiving = false;
    this.settle();
  }
}
