// What the workbench's parts share. It outlives the pane, so closing that loses nothing.
import {
  auditTime,
  BehaviorSubject,
  combineLatest,
  distinctUntilChanged,
  filter,
  from,
  map,
  merge,
  type Observable,
  of,
  shareReplay,
  Subject,
  switchMap,
} from 'rxjs';
import { messageOf } from '../../machines/basics/errors.ts';
import type { Help, Inspection } from '../../machines/protocol/workbench.ts';
import { ask } from '../host/client.ts';
import { attempt, currentMachine, fromFrames, model$ } from '../host/state.ts';

const REFRESH_MS = 150;
const MOST_LOG_LINES = 2000;

export type Tab = 'Editor' | 'Debugger' | 'Trace' | 'Profile';

export interface LogLine {
  readonly kind: 'command' | 'output' | 'error';
  readonly text: string;
}

export const tab$ = new BehaviorSubject<Tab>('Editor');
export const log$ = new BehaviorSubject<readonly LogLine[]>([]);
/** Where the debugger looks. With no address for the code, it follows the program. */
export const focus$ = new BehaviorSubject({
  codeAt: null as string | null,
  storageAt: null as string | null,
});
const commanded$ = new Subject<void>();

model$.subscribe(() => focus$.next({ codeAt: null, storageAt: null }));

export const help$: Observable<Help | undefined> = model$.pipe(
  switchMap((model) =>
    model ? merge(of(undefined), from(attempt('help', { machine: model.id }))) : of(undefined),
  ),
  shareReplay({ bufferSize: 1, refCount: true }),
);

/** Fires when the machine may have changed, and not many times a second. */
const changes$: Observable<unknown> = merge(
  fromFrames(({ model, generation, timeline, switches, status }) => [
    model,
    generation,
    timeline,
    switches,
    status.state,
  ]),
  commanded$,
).pipe(auditTime(REFRESH_MS));

export const isAtRest$: Observable<boolean> = fromFrames(
  ({ status }) => status.state !== 'running',
);

/** Asks again after each change, but only while the machine is still: the answer takes a replay. */
export function whenAtRest<Answer>(
  question: (machine: string) => Promise<Answer | undefined>,
): Observable<Answer | undefined> {
  return combineLatest([isAtRest$, changes$]).pipe(
    map(([isAtRest]) => isAtRest),
    distinctUntilChanged((was, is) => !was && !is),
    switchMap((isAtRest) => (isAtRest ? from(question(currentMachine())) : of(undefined))),
  );
}

export const inspection$: Observable<Inspection> = combineLatest([focus$, changes$]).pipe(
  switchMap(([focus]) =>
    from(ask('inspect', { machine: currentMachine(), ...focus }).catch(() => undefined)),
  ),
  filter((inspection) => inspection !== undefined),
  shareReplay({ bufferSize: 1, refCount: true }),
);

/** Keeps the present view if the address is no good. */
export async function lookAt(change: Partial<typeof focus$.value>): Promise<void> {
  const focus = { ...focus$.value, ...change };
  if (await attempt('inspect', { machine: currentMachine(), ...focus })) focus$.next(focus);
}

function log(kind: LogLine['kind'], texts: readonly string[]): void {
  log$.next([...log$.value, ...texts.map((text) => ({ kind, text }))].slice(-MOST_LOG_LINES));
}

/** Every button of the debugger is a line of the operator language, and is shown as one. */
export async function command(line: string, isLogged = true): Promise<void> {
  if (isLogged) log('command', [line]);
  try {
    log('output', await ask('command', { machine: currentMachine(), line }));
  } catch (error) {
    log('error', messageOf(error).split('\n'));
  }
  commanded$.next();
}
