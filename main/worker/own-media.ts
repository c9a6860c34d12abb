// The reels and paper tapes that the user has put on units, which outlast the user's own programs.
import type { StationCommand } from '../../machines/operator/commands.ts';
import { loadCommand } from '../../machines/operator/loading.ts';
import type { Station } from '../../machines/operator/station.ts';
import type { Medium } from '../../machines/media/medium.ts';

/** The name of what is on each unit. */
export type Mounted = Readonly<Record<string, string>>;

export interface LooseMedium {
  readonly name: string;
  readonly medium: Medium;
}

export interface Remounting {
  readonly mounted: Mounted;
  /** To be done on the fresh machine. */
  readonly commands: readonly StationCommand[];
}

/** Takes the media off their units. `loose` ones go on the first free units that take them. */
export function remounting(
  station: Station,
  before: Mounted,
  loose: readonly LooseMedium[],
): Remounting {
  const { units, controls } = station.machine;
  const mounted: Record<string, string> = {};
  const commands: StationCommand[] = [];
  const mount = (unit: string, name: string, medium: Medium): void => {
    mounted[unit] = name;
    commands.push(loadCommand(unit, name, medium));
  };
  for (const [unit, name] of Object.entries(before)) {
    const feed = Object.hasOwn(units, unit) ? units[unit]!.input : undefined;
    if (!feed || feed.length === 0) continue;
    mount(unit, name, feed.contents());
    const ring = `${unit}-ring`;
    if (controls.state[ring] === 1) commands.push({ verb: 'set', control: ring, value: 'on' });
    station.handle(() => feed.clear());
  }
  for (const { name, medium } of loose) {
    const isFree = (unit: string): boolean =>
      /^(tape|paper-)/.test(unit) && unit !== station.model.bootUnit && !mounted[unit];
    const unit = Object.keys(units).find(
      (each) => isFree(each) && units[each]!.input?.kind === medium.kind,
    );
    if (unit) mount(unit, name, medium);
  }
  return { mounted, commands };
}
