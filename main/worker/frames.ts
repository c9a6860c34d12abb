import { isBlank } from '../../machines/media/cards/card.ts';
import type { Station } from '../../machines/operator/station.ts';
import type { Frame, Product } from '../../machines/protocol/frame.ts';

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

/** A punch runs a few blank cards through before and after a job. */
const MOST_BLANKS_RUN_OUT = 10;

export function productsOf({ machine }: Station): Product[] {
  if (machine.status().state === 'running') return [];
  const inOrder = Object.entries(machine.units).toSorted(
    ([one], [other]) => Number(other === 'printer') - Number(one === 'printer'),
  );
  return inOrder.flatMap(([unit, { output }]) => {
    const isKept =
      !['drum', 'disk', 'catalogue', 'console'].includes(unit) &&
      output?.isWritten &&
      output.length > 0;
    if (!isKept) return [];
    const few = output.length <= MOST_BLANKS_RUN_OUT ? output.contents() : undefined;
    return few?.kind === 'deck' && few.cards.every(isBlank)
      ? []
      : [{ unit, kind: output.kind, length: output.length }];
  });
}

/** What the user has loaded between jobs, and how many instructions had been done by then. */
export interface Load {
  readonly unit: string;
  readonly name: string;
  readonly count: number;
}

/** Until the machine moves again, the news is the load, and not how the last job ended. */
export function afterLoad(frame: Frame, load: Load | undefined): Frame {
  const { status, timeline } = frame;
  const isAtRest = status.state !== 'running' && status.state !== 'waiting' && !timeline.isPaused;
  const isReadyToLoad = timeline.count === 0 && status.remedy.length > 0;
  if (!load || !isAtRest || timeline.count !== load.count || isReadyToLoad) return frame;
  const { hint: _ofTheLastJob, ...rest } = status;
  const news = `${load.name} is on the ${load.unit.replace(/^tape/, 'tape unit ')}.`;
  const reason = timeline.count === 0 ? `${news} ${status.reason}` : news;
  return { ...frame, title: null, note: null, status: { ...rest, state: 'stopped', reason } };
}

const MOST_DIAGNOSTICS = 5;

/** Why an original program has stopped short, in its own words where it has printed any. */
export function accountOfHalt({ machine, model }: Station): string {
  const paper = machine.units.printer?.output?.contents();
  const lines = paper?.kind === 'listing' ? paper.strikes.map(({ text }) => text) : [];
  const diagnostics = model.originals?.diagnosticsIn?.(lines) ?? [];
  return [machine.status().reason, ...diagnostics.slice(0, MOST_DIAGNOSTICS)].join('\n');
}
