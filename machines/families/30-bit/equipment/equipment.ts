// Everything on the channels, cabled as the options say.
import type { Need } from '../../../core/adviser.ts';
import type { Controls } from '../../../core/controls.ts';
import { InputError } from '../../../basics/errors.ts';
import type { Options } from '../../../core/model.ts';
import { SECOND } from '../../../core/scheduler.ts';
import type { PartStates } from '../../../core/snapshot.ts';
import type { Unit } from '../../../core/unit.ts';
import { Cable, type Channels } from './channels.ts';
import {
  type Cabling,
  type Design,
  EQUIPMENT,
  type EquipmentName,
  EXTERNAL_ENTRANCES,
} from '../processor/designs.ts';
import { CardControl } from './card-control.ts';
import { ConsoleUnit } from './console-unit.ts';
import { DrumControl } from './drum-control.ts';
import { Lines } from './lines.ts';
import type { Peripheral } from './peripheral.ts';
import { PrinterControl } from './printer-control.ts';
import { TapeControl } from './tape-control.ts';

export function cablingOf(design: Design, options: Options): Cabling {
  const names = EQUIPMENT.filter((name) => name in design.usualCabling);
  const channelOf = (name: EquipmentName): string => options[`${name}-channel`]!;
  for (const name of names) {
    const first = names.find((other) => channelOf(other) === channelOf(name))!;
    if (first === name) continue;
    throw new InputError(`${first}-channel and ${name}-channel are both ${channelOf(name)}`);
  }
  return Object.fromEntries(names.map((name) => [name, parseInt(channelOf(name), 8)]));
}

export class Equipment {
  readonly console: ConsoleUnit;
  readonly byChannel = new Map<number, Peripheral>();
  private readonly all: readonly Peripheral[];

  constructor(channels: Channels, controls: Controls, cabling: Cabling, options: Options) {
    const { scheduler, storage } = channels;
    const surroundings = { scheduler, characterTime: SECOND / Number(options.typing) };
    const connect = <Kind extends Peripheral>(
      name: EquipmentName,
      make: (cable: Cable) => Kind,
    ): Kind => {
      const peripheral = make(new Cable(channels, cabling[name]!));
      this.byChannel.set(cabling[name]!, peripheral);
      return peripheral;
    };
    this.console = connect('console', (cable) => new ConsoleUnit(cable, surroundings));
    connect('cards', (cable) => new CardControl(cable, surroundings));
    connect('printer', (cable) => new PrinterControl(cable, surroundings));
    connect('drum', (cable) => new DrumControl(cable, surroundings));
    connect(
      'servos',
      (cable) => new TapeControl(cable, surroundings, controls, Number(options.tapes)),
    );
    if (cabling.lines !== undefined) {
      const hasHandler = (): boolean => storage.read(EXTERNAL_ENTRANCES + cabling.lines!) !== 0;
      connect('lines', (cable) => new Lines(cable, surroundings, hasHandler));
    }
    this.all = [...this.byChannel.values()];
  }

  get units(): Record<string, Unit> {
    return Object.assign({}, ...this.all.map(({ units }) => units));
  }

  get canGoOn(): boolean {
    return this.all.some(({ canGoOn }) => canGoOn);
  }

  /** A keyboard may be open while the program waits for something else, so it comes last. */
  get need(): Need | undefined {
    const needs = this.all.flatMap(({ need }) => need ?? []);
    return needs.find(({ awaitsTyping }) => !awaitsTyping) ?? needs[0];
  }

  service(): void {
    for (const peripheral of this.all) peripheral.service();
  }

  masterClear(): void {
    for (const peripheral of this.all) peripheral.masterClear();
  }

  parts(): PartStates {
    return Object.assign({}, ...this.all.map((peripheral) => peripheral.parts()));
  }
}
