// The keyboard and type-printer, a character to a word. Two switches put paper tape in their place.
import { MILLISECOND } from '../../../../core/scheduler.ts';
import { oneOf } from '../../../../basics/shape.ts';
import type { PartStates } from '../../../../core/snapshot.ts';
import { stateOf } from '../../../../core/state.ts';
import { RETURN, RUB_OUT, Typewriter } from '../../../../devices/typewriter.ts';
import { FIELDATA } from '../../processor/fieldata.ts';
import type { Cabling } from './control-unit.ts';
import type { PaperTapeControl } from './paper-tape-control.ts';

export const CONSOLE_CHANNEL = 15;
const LINE_FEED = 0o03;
const CARRIAGE_RETURN = 0o04;
const ERASE = 0o77;
const KEY_CODES: Readonly<Record<string, number>> = { [RETURN]: CARRIAGE_RETURN, [RUB_OUT]: ERASE };

export class ConsoleControl {
  /** The code that began a new line, if it was the last typed. */
  private readonly state = stateOf({ newLineCode: oneOf<number>(0, LINE_FEED, CARRIAGE_RETURN) });
  readonly typewriter: Typewriter;

  constructor(
    private readonly cabling: Cabling,
    private readonly paperTape: PaperTapeControl,
  ) {
    const { scheduler, controls, wake } = cabling;
    this.typewriter = new Typewriter(scheduler, {
      name: 'typewriter',
      columns: 72,
      characterTime: 100 * MILLISECOND,
      returnTime: 200 * MILLISECOND,
      keyFor: (character) =>
        [...FIELDATA.slice(0, 3), ...FIELDATA.slice(5, -1)].find(
          (key) => key === character.toUpperCase(),
        ),
      onKey: (key) => this.takeKey(key),
      onIdle: wake,
    });
    for (const [name, label] of [
      ['reader', 'READER FOR KEYBOARD'],
      ['punch', 'PUNCH FOR PRINTER'],
    ] as const)
      controls.add(`console-${name}`, { label, kind: 'switch', act: wake });
  }

  get wantsInput(): boolean {
    return this.cabling.channels.isActive('input', CONSOLE_CHANNEL);
  }

  get readsTape(): boolean {
    return this.cabling.controls.state['console-reader'] === 1;
  }

  /** True if a frame could be read at once, as when the operator has just loaded a tape. */
  get hasFrameToRead(): boolean {
    const { reader } = this.paperTape;
    return this.readsTape && this.wantsInput && !reader.isMoving && reader.framesLeft > 0;
  }

  get hasOutputToTake(): boolean {
    if (!this.cabling.channels.isActive('output', CONSOLE_CHANNEL)) return false;
    const { punch } = this.paperTape;
    if (this.punchesTape) return !punch.isMoving && !punch.isOutOfTape;
    return !this.typewriter.isPrinting && !this.typewriter.isOutOfPaper;
  }

  service(): void {
    const { channels } = this.cabling;
    if (this.hasFrameToRead) channels.put(CONSOLE_CHANNEL, this.paperTape.reader.read(1)[0]!);
    while (this.hasOutputToTake) {
      const word = channels.take('output', CONSOLE_CHANNEL)!;
      if (this.punchesTape) this.paperTape.punch.punch([word % 256]);
      else this.type(word % 64);
    }
    this.typewriter.listen(this.wantsInput && !this.readsTape);
  }

  parts(): PartStates {
    return { 'console control': this.state, ...this.typewriter.parts() };
  }

  private get punchesTape(): boolean {
    return this.cabling.controls.state['console-punch'] === 1;
  }

  /** The mechanism cannot overprint, so either code begins a line, and the pair begins only one. */
  private type(code: number): void {
    const isNewLine = code === LINE_FEED || code === CARRIAGE_RETURN;
    const completesPair =
      isNewLine && this.state.newLineCode === LINE_FEED + CARRIAGE_RETURN - code;
    this.state.newLineCode = isNewLine && !completesPair ? code : 0;
    if (!completesPair) this.typewriter.print(isNewLine ? RETURN : FIELDATA[code]!);
  }

  private takeKey(key: string): void {
    this.cabling.channels.put(CONSOLE_CHANNEL, KEY_CODES[key] ?? FIELDATA.indexOf(key));
    this.state.newLineCode = 0;
    this.typewriter.print(key === RUB_OUT ? FIELDATA[ERASE]! : key);
    this.typewriter.listen(this.wantsInput);
  }
}
