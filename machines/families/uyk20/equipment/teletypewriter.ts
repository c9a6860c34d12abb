// A teletypewriter on a serial channel. It is half duplex, so a key prints as it is sent.
import { MILLISECOND, SECOND } from '../../../core/scheduler.ts';
import { FLAG } from '../../../basics/shape.ts';
import type { PartStates } from '../../../core/snapshot.ts';
import { stateOf } from '../../../core/state.ts';
import { asciiOfKey, capitalKey, strikeOfAscii } from '../../../devices/ascii.ts';
import { Typewriter } from '../../../devices/typewriter.ts';
import { Control } from './channel.ts';
import type { Cable, Peripheral } from './peripheral.ts';

export class Teletypewriter implements Peripheral {
  readonly unit: Typewriter;
  readonly units: Peripheral['units'];
  readonly isMoving = false;
  private readonly state = stateOf({ isListening: FLAG });

  constructor(private readonly cable: Cable) {
    this.unit = new Typewriter(cable.scheduler, {
      name: 'typewriter',
      columns: 72,
      characterTime: SECOND / 30,
      returnTime: 150 * MILLISECOND,
      keyFor: capitalKey,
      onKey: (key) => this.receive(key),
      onIdle: cable.service,
    });
    this.units = { typewriter: this.unit };
  }

  get hasWork(): boolean {
    return this.canPrint || this.state.isListening !== this.cable.channel.input.isOpen;
  }

  get shortage(): string | undefined {
    const isShort = this.unit.isOutOfPaper && this.cable.channel.output.isOpen;
    return isShort ? 'The teletypewriter is out of paper.' : undefined;
  }

  work(): void {
    const { input, output } = this.cable.channel;
    while (this.canPrint) this.unit.print(output.take(1).map(strikeOfAscii).join(''));
    this.state.isListening = input.isOpen;
    this.unit.listen(input.isOpen);
  }

  parts(): PartStates {
    return { ...this.unit.parts(), 'serial line': this.state };
  }

  private get canPrint(): boolean {
    return this.cable.channel.output.isOpen && !this.unit.isPrinting && !this.unit.isOutOfPaper;
  }

  /** The monitor character ends the buffer and the suppress character is left out of it. */
  private receive(key: string): void {
    const { input, memory, state } = this.cable.channel;
    const code = asciiOfKey(key);
    this.unit.print(key);
    if (code === memory[Control.SUPPRESS]) state.hasSuppressed = true;
    else if (input.isOpen) input.put([code]);
    if (code === memory[Control.MONITOR]) {
      state.hasMonitored = true;
      input.close();
    }
    this.cable.service();
  }
}
