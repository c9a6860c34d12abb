// Carrying media to, from and between the units of a machine.
import { choose, InputError } from '../basics/errors.ts';
import type { Machine } from '../core/machine.ts';
import type { Feed, Holder, Side, Unit } from '../core/unit.ts';
import type { PaperLoop } from '../media/paper/loop.ts';
import { isBlank } from '../media/cards/card.ts';
import type { Medium } from '../media/medium.ts';

/** A job leaves a few blank cards behind it; more than this and they are someone's deck. */
const MOST_LEFTOVER_BLANKS = 20;

/** Receives whatever has to be taken off a unit, so that nothing is lost. */
export type SetAside = (holder: Holder, medium: Medium) => void;

export class MediaHandler {
  constructor(
    private readonly machine: Machine,
    private readonly setAside: SetAside,
  ) {}

  unit(name: string): Unit {
    const [whole = '', part] = name.split(/:(.*)/);
    const unit = this.machine.units[whole];
    if (part === undefined || !unit?.part) return choose(this.machine.units, name, 'unit');
    return { output: unit.part(part), view: () => ({ kind: 'none' }) };
  }

  holder(name: string, side: Side): Holder {
    const holder = this.unit(name)[side];
    if (!holder) throw new InputError(`the ${name} has no ${side}`);
    return holder;
  }

  load(name: string, medium: Medium, mediumName: string): void {
    this.replacingReel(name, (feed) => feed.load(medium, mediumName));
  }

  loadBlanks(name: string, count: number): void {
    this.replacingReel(name, (feed) => feed.loadBlanks(count));
  }

  move(from: string, to: string): void {
    const source = this.holder(from, 'output');
    if (source === this.unit(to).input) return;
    if (source.length === 0) throw new InputError(`there is nothing in the ${source.label}`);
    this.load(to, source.contents(), `From the ${source.label}`);
    source.clear();
  }

  /** Empties a holder, setting its contents aside unless they are only blank cards. */
  empty(holder: Holder): void {
    const medium = holder.contents();
    const isWorthless = medium.kind === 'deck' ? medium.cards.every(isBlank) : holder.length === 0;
    if (!isWorthless) this.setAside(holder, medium);
    holder.clear();
  }

  /** With `isForNextJob`, what stays in the room from job to job is left. */
  emptyAll(isWanted: (holder: Holder) => boolean, isForNextJob: boolean): void {
    const units = Object.values(this.machine.units).filter(
      (unit) => !(isForNextJob && unit.takeOver),
    );
    const holders = units.flatMap((unit) => [unit.input, unit.output]);
    for (const holder of holders) if (holder && isWanted(holder)) this.empty(holder);
  }

  detach(name: string): void {
    const { input, output } = this.unit(name);
    for (const holder of [input, output]) if (holder) this.empty(holder);
  }

  fitLoop(name: string, loop: PaperLoop): void {
    const unit = this.unit(name);
    if (!unit.fitLoop || !unit.output) throw new InputError(`the ${name} has no paper loop`);
    const paper = unit.output.contents(0, 0);
    if (paper.kind === 'listing' && paper.linesPerForm !== loop.length) this.empty(unit.output);
    unit.fitLoop(loop);
  }

  /** Takes away the last job's trailing blanks, which would be read in place of a boot card. */
  runOutBlanksFor(name: string, medium: Medium): number {
    const feed = this.holder(name, 'input');
    const first = medium.kind === 'deck' ? medium.cards[0] : undefined;
    if (!first || !this.machine.isBootCard(first) || this.machine.isRunning) return 0;
    const left = feed.contents(0, MOST_LEFTOVER_BLANKS);
    if (left.kind !== 'deck' || left.cards.length < feed.length || !left.cards.every(isBlank))
      return 0;
    feed.clear();
    return left.cards.length;
  }

  private replacingReel(name: string, load: (feed: Feed) => void): void {
    const feed = this.unit(name).input;
    if (!feed) throw new InputError(`nothing can be loaded into the ${name}`);
    const displaced = feed.kind !== 'deck' && feed.length > 0 ? feed.contents() : undefined;
    load(feed);
    if (displaced) this.setAside(feed, displaced);
  }
}
