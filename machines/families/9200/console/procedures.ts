// Operating procedures (UP-4122, page 55), worked out from where things stand, so that a step
// already taken is not asked for again.
import { Adviser, press } from '../../../core/adviser.ts';
import type { PanelStep } from '../../../core/controls.ts';
import { InputError } from '../../../basics/errors.ts';
import { hex } from '../../../basics/words.ts';
import { type Card, isBlank } from '../../../media/cards/card.ts';
import type { BasicControl } from '../equipment/basic-control.ts';
import { bytesOfCard } from '../equipment/card-code.ts';
import { DeviceAddress } from '../equipment/input-output.ts';
import { isOpcode } from '../processor/instructions.ts';
import type { Panel } from './panel.ts';
import { Location } from '../processor/storage.ts';
import type { System } from '../system.ts';

/** Blank cards left over from the last job are fed past, up to this many. */
const MOST_LEADING_BLANKS = 20;

/** A boot card lands on the I/O PSC, which must point at an instruction on the card itself. */
export function isBootCard(card: Card): boolean {
  const bytes = bytesOfCard(card);
  const start = (bytes[Location.IO_PSC + 2]! << 8) | bytes[Location.IO_PSC + 3]!;
  return start > 0 && start % 2 === 0 && isOpcode(bytes[start] ?? 0);
}

function repeated(count: number, step: PanelStep): PanelStep[] {
  return Array.from({ length: count }, () => step);
}

export abstract class Procedures extends Adviser<System> {
  constructor(
    system: System,
    protected readonly panel: Panel,
  ) {
    super(system);
  }

  override start(): PanelStep[] {
    const troubled = this.system.basicControls.filter(({ state }) => state.abnormal !== 0);
    return [...troubled.flatMap((control) => this.ready(control)), ...this.goOn()];
  }

  protected get readyUnit(): string | undefined {
    const card = this.nextCards().find((each) => !isBlank(each));
    return card && isBootCard(card) ? 'reader' : undefined;
  }

  /** Makes a unit ready as far as the panel can. */
  protected ready(control: BasicControl): PanelStep[] {
    const { name, state } = control;
    const clear = press(`${name}-clear`, `Press ${name} CLEAR to put out its ABN lamp.`);
    return [
      ...this.setting(`${name}-offline`, 0, `Lower the ${name}'s OFF-LN switch to connect it.`),
      ...this.feeds(control, 0),
      ...(state.abnormal === 0 ? [] : [clear]),
    ];
  }

  protected goOn(caption = 'Press START to go on.'): PanelStep[] {
    return [
      ...this.setting('load', 0, 'Lower LOAD, so that START runs the program.'),
      ...this.leaveStepping(),
      press('start', caption),
    ];
  }

  boot(unit: string): PanelStep[] {
    const { basicControls, processor, reader, punch } = this.system;
    const address = this.addressOf(unit);
    const blanks = this.readyUnit ? this.nextCards().findIndex((card) => !isBlank(card)) : 0;
    const isCleared = !processor.state.isRunning && processor.state.stopCause === 'cleared';
    const needsClear = !isCleared || basicControls.some(({ state }) => state.abnormal !== 0);
    const entry = `Set DATA ENTRY to ${hex(address, 2)}, the device address of the ${unit}.`;
    const steps: (PanelStep | false)[] = [
      !this.panel.state.hasPower && press('on', 'Press power ON.'),
      processor.state.isRunning && press('clear', 'Press CLEAR to stop the program.'),
      ...basicControls.flatMap(({ name }) =>
        this.setting(`${name}-offline`, 0, `Lower the ${name}'s OFF-LN switch to connect it.`),
      ),
      ...this.feeds(reader, address === DeviceAddress.READER ? blanks : 0),
      ...this.feeds(punch, 0),
      needsClear && press('clear', 'Press CLEAR to reset the processor.'),
      ...this.leaveStepping(),
      ...this.setting('data-entry', address, entry),
      ...this.setting('load', 1, 'Raise LOAD.'),
      press('start', 'Press START to read the bootstrap into storage.'),
      { control: 'load', value: 0, caption: 'Lower LOAD.' },
      press('start', 'Press START again: the bootstrap reads in the program.'),
    ];
    return steps.filter((step) => step !== false);
  }

  private addressOf(unit: string): number {
    if (unit === 'reader') return DeviceAddress.READER;
    if (unit === 'punch') return DeviceAddress.PUNCH;
    const tape = this.system.tapes.units.findIndex(({ name }) => name === unit);
    if (tape < 0) throw new InputError(`a program cannot be loaded from "${unit}"`);
    return this.system.tapes.address + tape;
  }

  private nextCards(): readonly Card[] {
    return this.system.reader.unit.contents(0, MOST_LEADING_BLANKS + 1).cards;
  }

  private feeds(control: BasicControl, blanksToPass: number): PanelStep[] {
    const { reader, punch } = this.system;
    if (control === punch) {
      return repeated(
        punch.feedsNeeded,
        press('punch-feed', 'Press punch FEED: two blank cards must stand ready in the punch.'),
      );
    }
    if (control !== reader || reader.unit.length === 0) return [];
    return repeated(
      blanksToPass + (reader.unit.state.waiting ? 0 : 1),
      press('reader-feed', "Press reader FEED to bring the deck's first card to the wait station."),
    );
  }

  private leaveStepping(): PanelStep[] {
    return ['inst', 'cycle'].flatMap((name) =>
      this.setting(name, 0, `Lower ${name.toUpperCase()}, so that the program runs freely.`),
    );
  }
}
