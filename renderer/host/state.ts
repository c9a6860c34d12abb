// What the whole window knows, as streams.
import { BehaviorSubject, distinctUntilChanged, filter, map, type Observable, Subject } from 'rxjs';
import { messageOf } from '../../machines/basics/errors.ts';
import type { UnitView } from '../../machines/core/views.ts';
import type { Frame } from '../../machines/protocol/frame.ts';
import type {
  LibraryEntry,
  MenuCommand,
  ModelSummary,
  Notice,
  Place,
  Receipt,
  ReplyTo,
  RequestName,
  RequestOf,
  ShelfItem,
} from '../../machines/protocol/messages.ts';
import { ask, pushes$ } from './client.ts';

/** What is open beside the room. */
export type Pane =
  | {
      readonly show:
        'library' | 'shelf' | 'about' | 'workbench' | 'drum' | 'pictures' | 'catalogue';
    }
  | { readonly show: 'loop' | 'typewriter'; readonly unit: string }
  | { readonly show: 'listing' | 'reel' | 'paper-tape'; readonly place: Place }
  | { readonly show: 'deck'; readonly place: Place; readonly withKeypunch?: boolean };

export interface ExhibitItem {
  readonly model: ModelSummary;
  readonly program: LibraryEntry;
}

export const WHOLE_ROOM = 'room';
/** The camera is wherever the user has zoomed and dragged it. */
export const FREE_VIEW = 'free';

export const models$ = new BehaviorSubject<readonly ModelSummary[]>([]);
export const model$ = new BehaviorSubject<ModelSummary | undefined>(undefined);
export const shelf$ = new BehaviorSubject<readonly ShelfItem[]>([]);
export const pane$ = new BehaviorSubject<Pane | undefined>(undefined);
/** The spot in the room that fills the view. */
export const camera$ = new BehaviorSubject(WHOLE_ROOM);
export const receipt$ = new BehaviorSubject<Receipt | undefined>(undefined);
export const isMuted$ = new BehaviorSubject(false);
export const trouble$ = new BehaviorSubject<string | null>(null);
export const isInHall$ = new BehaviorSubject(false);
/** The ids of the models that are running. */
export const running$ = new BehaviorSubject<readonly string[]>([]);
export const exhibit$ = new BehaviorSubject<ExhibitItem | undefined>(undefined);
export const notices$ = new Subject<Notice>();
export const menu$ = new Subject<MenuCommand>();

const latestFrame$ = new BehaviorSubject<Frame | undefined>(undefined);
export const frames$: Observable<Frame> = latestFrame$.pipe(filter((frame) => frame !== undefined));

export function currentFrame(): Frame | undefined {
  return latestFrame$.value;
}

export function currentMachine(): string {
  return model$.value?.id ?? '';
}

export function nameOfModel(id: string): string {
  return models$.value.find((model) => model.id === id)?.name ?? id;
}

/** Part of the frame, whenever that part changes. */
export function fromFrames<Part>(pick: (frame: Frame) => Part): Observable<Part> {
  return frames$.pipe(
    map(pick),
    distinctUntilChanged(Object.is, (part) => JSON.stringify(part)),
  );
}

export function unitView$<View extends UnitView>(unit: string): Observable<View | undefined> {
  return fromFrames((frame) => frame.units[unit] as View | undefined);
}

export function complain(error: unknown): undefined {
  notices$.next({ severity: 'error', text: messageOf(error) });
  return undefined;
}

/** Asks the host, showing any refusal to the user and then giving nothing. */
export function attempt<Name extends RequestName>(
  name: Name,
  request: RequestOf<Name>,
): Promise<ReplyTo<Name> | undefined> {
  return ask(name, request).catch(complain);
}

export function setMuted(isMuted: boolean): void {
  isMuted$.next(isMuted);
  void attempt('mute', { isMuted });
}

/** Makes the window ready for a machine's frames. */
export function enterRoom(machine: string): void {
  const pane = pane$.value;
  if (pane && (pane.show === 'drum' || 'unit' in pane || ('place' in pane && 'unit' in pane.place)))
    pane$.next(undefined);
  latestFrame$.next(undefined);
  model$.next(models$.value.find(({ id }) => id === machine));
  camera$.next(WHOLE_ROOM);
  receipt$.next(undefined);
  isInHall$.next(false);
}

export async function showMachine(machine: string): Promise<void> {
  enterRoom(machine);
  await attempt('watch', { machine });
}

export async function openWorkstation(): Promise<void> {
  pushes$.subscribe((message) => {
    switch (message.push) {
      case 'frame':
        if (message.frame.model === currentMachine()) latestFrame$.next(message.frame);
        return void requestAnimationFrame(() => void attempt('frameShown', {}));
      case 'shelf':
        return shelf$.next(message.items);
      case 'running':
        return running$.next(message.machines);
      case 'notice':
        return notices$.next(message.notice);
      case 'saving':
        return trouble$.next(message.trouble);
      case 'opened':
        return receipt$.next(message.receipt);
      case 'menu':
        return menu$.next(message.command);
    }
  });
  const greeting = await attempt('hello', {});
  if (!greeting) return;
  models$.next(greeting.models);
  isMuted$.next(greeting.preferences.isMuted);
  await showMachine(greeting.preferences.machine);
}
