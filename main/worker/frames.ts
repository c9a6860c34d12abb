import type { Station } from '../../machines/operator/station.ts';
import type { Frame } from '../../machines/protocol/frame.ts';

type OfStation = Pick<
  Frame,
  | 'model'
  | 'options'
  | 'status'
  | 'lamps'
  | 'switches'
  | 'units'
  | 'nextStep'
  | 'timeline'
  | 'drum'
  | 'now'
>;

/** The part of a frame that the machine and its job decide. `lag` is how far the pace is behind it. */
export function frameOf({ machine, model, options, job, debug }: Station, lag: number): OfStation {
  const status = debug.status();
  const views = Object.entries(machine.units).map(([name, unit]) => [name, unit.view()] as const);
  const [first, last] = debug.history.span;
  return {
    model: model.id,
    options,
    status,
    lamps: machine.lamps(),
    switches: machine.controls.state,
    units: Object.fromEntries(views),
    nextStep: debug.isPaused ? null : (job.nextStep ?? status.remedy[0] ?? null),
    timeline: { first, last, count: machine.instructionCount, isPaused: debug.isPaused },
    drum: machine.drumMeter?.path() ?? null,
    now: machine.now - lag,
  };
}
