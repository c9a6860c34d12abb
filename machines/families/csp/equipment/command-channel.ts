// The multiplexer, which works all its control units at once, and the selector, which works one.
import type { Need } from '../../../core/adviser.ts';
import type { PartStates } from '../../../core/snapshot.ts';
import { Fixed } from '../processor/storage.ts';
import { Answer, type Cable, type Channel, interruptCode, Kind, type Request } from './channel.ts';
import { type ControlUnit, Subchannel } from './subchannel.ts';

const START = 0x80;

export class CommandChannel implements Channel {
  readonly units: Channel['units'];
  /** By control unit number. */
  private readonly subchannels: ReadonlyMap<number, Subchannel>;
  private readonly all: readonly Subchannel[];

  constructor(
    private readonly cable: Cable,
    private readonly kind: typeof Kind.MULTIPLEXER | typeof Kind.SELECTOR,
    private readonly number: number,
    controlUnits: Readonly<Record<number, new (subchannel: Subchannel) => ControlUnit>>,
  ) {
    this.subchannels = new Map(
      Object.entries(controlUnits).map(([unit, design]) => [
        Number(unit),
        new Subchannel(cable, `channel ${number} unit ${unit}`, design),
      ]),
    );
    this.all = [...this.subchannels.values()];
    this.units = Object.assign({}, ...this.all.map(({ unit }) => unit.units));
  }

  get isActive(): boolean {
    return this.all.some(({ isBusy }) => isBusy);
  }

  get needs(): Need[] {
    return this.all.flatMap(({ state, unit }) => (state.phase === 'stalled' && unit.need) || []);
  }

  get canResume(): boolean {
    return this.all.some(isResumable);
  }

  isTest(device: number): boolean {
    return device < START;
  }

  start(device: number): Answer {
    const subchannel = this.subchannels.get((device >> 4) & 7);
    if (!subchannel || (device & 15) >= subchannel.unit.devices) return Answer.Unavailable;
    if (this.kind === Kind.SELECTOR ? this.isActive : subchannel.isBusy) return Answer.Busy;
    const caw = this.cable.storage.word(Fixed.CAW);
    if (subchannel.state.phase !== 'held') {
      return device & START ? subchannel.start(device, caw) : Answer.Accepted;
    }
    if (this.isTest(device)) subchannel.storeStatus(caw);
    return Answer.StatusStored;
  }

  takeRequest(): Request | undefined {
    const subchannel = this.all.find(({ state }) => state.isRequesting);
    if (!subchannel) return undefined;
    const { state, status } = subchannel;
    state.isRequesting = false;
    return { code: interruptCode(this.kind, this.number, state.device), status };
  }

  resume(): void {
    for (const subchannel of this.all.filter(isResumable)) subchannel.schedule();
  }

  clear(): void {
    for (const subchannel of this.all) subchannel.clear();
  }

  parts(): PartStates {
    return Object.assign({}, ...this.all.map((each) => each.parts()));
  }
}

function isResumable({ state, unit }: Subchannel): boolean {
  return state.phase === 'stalled' && !unit.need;
}
