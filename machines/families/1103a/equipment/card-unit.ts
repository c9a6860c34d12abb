// The card unit (PX 18, "Input and Output Systems", 5). Cards go by rows, nine edge first.
import type { Need } from '../../../core/adviser.ts';
import { SECOND, type Timer } from '../../../core/scheduler.ts';
import { below, bits, COUNT, listOf, whole } from '../../../basics/shape.ts';
import type { PartStates } from '../../../core/snapshot.ts';
import { stateOf } from '../../../core/state.ts';
import type { Unit } from '../../../core/unit.ts';
import type { PunchView, ReaderView } from '../../../core/views.ts';
import { type Card, columnsOf, overpunch } from '../../../media/cards/card.ts';
import { hasBit } from '../processor/word.ts';
import type { Cables, SelectedDevice } from './buffer-register.ts';
import { CardChannel } from './card-channel.ts';
import { RowExchange, type Transfer } from './row-exchange.ts';

const POINTS = 18;
const POINT_TIME = SECOND / 2 / POINTS;
const FIRST_ROW_POINT = 5;
const ROWS = 12;
const BLANKS_IN_THE_PUNCH = 10_000;

const Select = {
  READ: 1,
  PUNCH: 2,
  PICK_READ: 4,
  PICK_PUNCH: 8,
  STOP: 16,
  FREE: 32,
  INTERRUPT: 128,
} as const;
/** Ours, and beyond the command's eight bits: a cycle by hand, which ignores an empty hopper. */
const BY_HAND = 256;
const SELECTIONS = below(2 * BY_HAND);

/** In the order of transfer: field III, then I and II. */
const FIELDS = [
  { register: 'ioa', first: 72, columns: 8 },
  { register: 'iob', first: 0, columns: 36 },
  { register: 'iob', first: 36, columns: 36 },
] as const;
type Field = (typeof FIELDS)[number];

/** Row 0 here is the nine row, which is also bit 0 of a column. */
function wordOfRow(card: Card, row: number, { first, columns }: Field): number {
  const holes = columnsOf(card).slice(first, first + columns);
  return holes.reduce((word, column) => word * 2 + ((column >> row) & 1), 0);
}

export class CardUnit implements SelectedDevice {
  readonly reader: Unit;
  readonly punch: Unit;
  readonly state = stateOf({
    selections: SELECTIONS,
    queued: SELECTIONS.orNull(),
    point: whole(0, POINTS),
    /** Set up row by row, and punched all at once as the next cycle begins. */
    holes: listOf(bits(ROWS), 80),
    cycles: COUNT,
  });
  private readonly readChannel = new CardChannel('reader', 1, 0);
  private readonly punchChannel = new CardChannel('punch', 2, BLANKS_IN_THE_PUNCH);
  private readonly exchange: RowExchange;
  private readonly shaft: Timer;

  constructor(private readonly cables: Cables) {
    const { readChannel, punchChannel } = this;
    this.shaft = cables.scheduler.timer('card unit', () => this.nextPoint());
    this.exchange = new RowExchange(cables, 'card unit', () => this.late());
    this.reader = {
      input: readChannel,
      output: readChannel.stacker,
      view: () => this.readerView(),
    };
    this.punch = {
      input: punchChannel,
      output: punchChannel.stacker,
      view: () => this.punchView(),
    };
    this.addControls();
  }

  get need(): Need | undefined {
    const wanted = this.wanted;
    if (wanted === null || wanted & BY_HAND) return undefined;
    if (this.isOn('standby'))
      return { reason: 'The card unit is on STANDBY.', hint: 'Lower that switch.' };
    const empty = [this.readChannel, this.punchChannel].find(({ inHopper }) => inHopper === 0);
    const hint = 'Add cards or blanks: the unit stops when either hopper is empty.';
    return empty && { reason: `The ${empty.label} is empty.`, hint, emptyUnit: empty.name };
  }

  get canBegin(): boolean {
    return this.wanted !== null && !this.shaft.isPending && !this.need;
  }

  canAccept(): boolean {
    return this.state.queued === null;
  }

  /** The selections are held for the next cycle, so that IOB is free for this one. */
  accept(command: number): void {
    this.state.queued = command % BY_HAND;
  }

  service(): void {
    if (this.canBegin) this.beginCycle(this.wanted!);
    this.exchange.service();
  }

  reset(): void {
    Object.assign(this.state, { selections: 0, queued: null });
    this.exchange.begin([]);
  }

  parts(): PartStates {
    const own = { 'card unit': this.state, 'card row': this.exchange.state };
    return { ...own, ...this.readChannel.parts(), ...this.punchChannel.parts() };
  }

  /** The selections for the next cycle, if there is to be one. */
  private get wanted(): number | null {
    const { selections, queued } = this.state;
    if (!(selections & Select.FREE)) return queued;
    if (queued === null) return selections;
    return queued & Select.STOP ? selections & ~Select.FREE : selections | queued;
  }

  private get fields(): readonly Field[] {
    return FIELDS.slice(Number(this.isOn('field-3-out')));
  }

  private get phase(): number | null {
    const { progress } = this.shaft;
    return progress === null ? null : (this.state.point + progress) / POINTS;
  }

  private isOn(name: string): boolean {
    return this.cables.controls.valueOf(`card-${name}`) === 1;
  }

  private addControls(): void {
    const { controls } = this.cables;
    const switches = {
      'field-3-out': 'FIELD III OUT',
      interrupt: 'INTERRUPT',
      standby: 'STANDBY',
      'pick-read': 'PICK READ',
      'pick-punch': 'PICK PUNCH',
    };
    for (const [name, label] of Object.entries(switches))
      controls.add(`card-${name}`, { label: `card unit ${label}`, kind: 'switch' });
    const act = (): void => {
      const picks =
        (this.isOn('pick-read') ? Select.PICK_READ : 0) |
        (this.isOn('pick-punch') ? Select.PICK_PUNCH : 0);
      this.state.queued ??= BY_HAND | picks;
    };
    controls.add('card-start', { label: 'card unit START', kind: 'button', act });
  }

  private beginCycle(selections: number): void {
    const { state, readChannel, punchChannel } = this;
    if (punchChannel.working) punchChannel.working = overpunch(punchChannel.working, state.holes);
    Object.assign(state, {
      selections,
      queued: null,
      point: 0,
      holes: [],
      cycles: state.cycles + 1,
    });
    readChannel.advance((selections & Select.PICK_READ) !== 0);
    punchChannel.advance((selections & Select.PICK_PUNCH) !== 0);
    this.shaft.start(POINT_TIME);
    if (selections & Select.READ && !readChannel.working)
      this.fail('no-card-in-reader', 'there was no card at the reading station');
    else if (selections & Select.PUNCH && !punchChannel.working)
      this.fail('no-card-in-punch', 'there was no card at the punching station');
  }

  private nextPoint(): void {
    const { state, exchange } = this;
    if (!exchange.isComplete) this.late();
    this.setUpHoles(state.point - FIRST_ROW_POINT);
    const row = ++state.point - FIRST_ROW_POINT;
    if (state.point < POINTS) this.shaft.start(POINT_TIME);
    const plan = row >= 0 && row < ROWS ? this.planFor(row) : [];
    exchange.begin(plan);
    const interrupts = state.selections & Select.INTERRUPT || this.isOn('interrupt');
    if (plan.length > 0 && interrupts) this.cables.interrupt();
  }

  private planFor(row: number): Transfer[] {
    const { fields, state } = this;
    const card = state.selections & Select.READ ? this.readChannel.working : null;
    const writes = state.selections & Select.PUNCH ? fields : [];
    const reads = card
      ? fields.map((each) => ({ register: each.register, value: wordOfRow(card, row, each) }))
      : [];
    return [...writes.map(({ register }) => ({ register })), ...reads];
  }

  private setUpHoles(row: number): void {
    const { taken } = this.exchange.state;
    if (taken.length === 0) return;
    const holes = Array.from({ length: 80 }, (_, column) => this.state.holes[column] ?? 0);
    FIELDS.slice(-taken.length).forEach(({ first, columns }, index) => {
      for (let bit = 0; bit < columns; bit++)
        if (hasBit(taken[index]!, bit)) holes[first + columns - 1 - bit]! |= 1 << row;
    });
    this.state.holes = holes;
  }

  private late(): void {
    this.fail('no-information', 'the program was too late for a row of a card');
  }

  private fail(detail: string, cause: string): void {
    this.cables.complain({ lamp: 'io', cause, detail });
  }

  private readerView(): ReaderView {
    const { inHopper: hopper, inStacker: stacker, state, working: passing } = this.readChannel;
    const waiting = state.stations[0] ?? null;
    return {
      kind: 'reader',
      hopper,
      stacker,
      waiting,
      passing,
      phase: this.phase,
      cycles: this.state.cycles,
    };
  }

  private punchView(): PunchView {
    const { inHopper: hopper, inStacker: stacker, state } = this.punchChannel;
    const [, readWait = null, punchWait = null, passing = null] = state.stations;
    const cards = { hopper, stacker, selectStacker: 0, readWait, punchWait, passing };
    return {
      kind: 'punch',
      ...cards,
      columns: 80,
      isSelected: false,
      phase: this.phase,
      cycles: this.state.cycles,
    };
  }
}
