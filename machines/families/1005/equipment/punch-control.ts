import { MINUTE } from '../../../core/scheduler.ts';
import { FLAG } from '../../../basics/shape.ts';
import type { PartStates } from '../../../core/snapshot.ts';
import { insist, stateOf } from '../../../core/state.ts';
import type { Unit } from '../../../core/unit.ts';
import { CardPunch } from '../../../devices/card-punch.ts';
import { Area, cellOf } from '../processor/addresses.ts';
import { areaLength, holesOf, readCard } from './card-data.ts';
import type { Cabling, Order, Trouble, UnitControl } from './order.ts';

const CARD_TIME = MINUTE / 250;

/** The read-punch unit. It reads a card on the way in, and punches it two cycles later. */
export class PunchControl implements UnitControl {
  readonly punch: CardPunch;
  readonly units: Readonly<Record<string, Unit>>;
  readonly state = stateOf({ isMoving: FLAG }, ({ isMoving }) =>
    insist(isMoving === (this.punch.view().phase !== null), 'it is out of step with the punch'),
  );

  constructor(private readonly cabling: Cabling) {
    this.punch = new CardPunch(cabling.scheduler, {
      name: 'punch',
      width: 80,
      cycleTime: () => CARD_TIME,
      onCycleEnd: () => {
        this.state.isMoving = false;
        cabling.onRest();
      },
    });
    const select: Unit = { output: this.punch.selectStacker, view: () => ({ kind: 'none' }) };
    this.units = { punch: this.punch, 'punch-select': select };
  }

  /** An empty punch runs cards in by itself before it first punches. */
  delays({ punch, pauses }: Order): boolean {
    const { punchWait, readWait } = this.punch.state;
    const canRunIn = !punchWait && (readWait !== null || this.punch.cardsToFeed > 0);
    if (punch && !punch.reads && canRunIn && !this.state.isMoving) this.cycle([], false);
    return this.state.isMoving && (punch !== undefined || pauses === true);
  }

  troubleWith({ punch }: Order): Trouble | undefined {
    const hasCard = punch?.reads ? this.punch.cardsToFeed > 0 : this.punch.state.punchWait !== null;
    if (!punch || hasCard || this.punch.cardsToFeed > 0) return undefined;
    return { reason: 'the punch is out of cards', hint: 'Add blank cards to it.' };
  }

  begin({ punch }: Order): void {
    if (!punch) return;
    const { storage, indicators } = this.cabling;
    const length = areaLength(punch.isImage);
    const area = cellOf(Area.PUNCH + (punch.reads ? length : 0));
    const holes = punch.punches ? holesOf(storage.read(area, length), punch.isImage) : [];
    this.cycle(holes, punch.isSelected);
    if (punch.clearsArea) storage.clear(area, length);
    const card = this.punch.state.readWait;
    if (punch.reads && card) {
      storage.write(cellOf(Area.PUNCH), readCard(card, punch.isImage, indicators));
    }
  }

  holds({ punch }: Order): boolean {
    return punch?.reads === true && this.state.isMoving;
  }

  parts(): PartStates {
    return { ...this.punch.parts(), 'punch control': this.state };
  }

  private cycle(holes: readonly number[], isSelected: boolean): void {
    this.state.isMoving = true;
    this.punch.cycle(holes, isSelected);
  }
}
