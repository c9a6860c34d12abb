// Exhibit mode: full screen, going through every room's library with nobody there.
import { html, nothing, type TemplateResult } from 'lit';
import {
  catchError,
  concat,
  concatMap,
  defer,
  filter,
  from,
  fromEvent,
  ignoreElements,
  interval,
  merge,
  type Observable,
  repeat,
  take,
  takeUntil,
  tap,
  timer,
} from 'rxjs';
import type { Frame } from '../../machines/protocol/frame.ts';
import { Component, range } from '../component.ts';
import { ask } from '../host/client.ts';
import {
  camera$,
  currentFrame,
  currentMachine,
  enterRoom,
  exhibit$,
  type ExhibitItem,
  frames$,
  models$,
  pane$,
  showMachine,
  WHOLE_ROOM,
} from '../host/state.ts';
import { takeScreen } from './screen.ts';

const FIRST_LOOK_MS = 3500;
const SHOT_MS = 9000;
const LONGEST_RUN_MS = 60_000;
const LAST_LOOK_MS = 6000;

/** Each room's first program in the order of years, then each room's second, and so on. */
function programme(): ExhibitItem[] {
  const models = models$.value
    .map((model) => ({ ...model, library: model.library.filter(({ isUtility }) => !isUtility) }))
    .toSorted((a, b) => a.plaque.year - b.plaque.year);
  const longest = Math.max(...models.map(({ library }) => library.length));
  // Models that share a room and a library take turns, so that the same show is not given twice running.
  const turnOf = (index: number): number =>
    models.slice(0, index).filter(({ family }) => family === models[index]!.family).length;
  return range(longest).flatMap((round) =>
    models.map((model, index) => ({
      model,
      program: model.library[(round + turnOf(index)) % model.library.length]!,
    })),
  );
}

/** The unit whose paper has the most on it. */
function paperIn(frame: Frame | undefined): string {
  const lengths = Object.entries(frame?.units ?? {}).map(([unit, view]) => {
    const typed = view.kind === 'typewriter' ? view.lineCount : 0;
    return { unit, lines: view.kind === 'printer' ? view.strikeCount : typed };
  });
  return (
    lengths.toSorted((a, b) => b.lines - a.lines).find(({ lines }) => lines > 0)?.unit ?? WHOLE_ROOM
  );
}

function shots(): Observable<unknown> {
  const shotFor = (number: number): string =>
    ['panel', WHOLE_ROOM, paperIn(currentFrame()), WHOLE_ROOM, paperIn(currentFrame())][
      number % 5
    ]!;
  return timer(FIRST_LOOK_MS).pipe(
    concatMap(() => concat([-1], interval(SHOT_MS))),
    tap((number) => camera$.next(shotFor(number + 1))),
  );
}

function present(item: ExhibitItem): Observable<never> {
  const begin = defer(() => {
    exhibit$.next(item);
    enterRoom(item.model.id);
    return ask('exhibit', { machine: item.model.id, job: item.program.id });
  });
  const end = merge(
    frames$.pipe(filter(({ isDemonstrating }) => !isDemonstrating)),
    timer(LONGEST_RUN_MS),
  ).pipe(take(1));
  const showPaper = defer(() => (camera$.next(paperIn(currentFrame())), timer(LAST_LOOK_MS)));
  return concat(begin, shots().pipe(takeUntil(end)), showPaper).pipe(
    catchError(() => timer(LAST_LOOK_MS)),
    ignoreElements(),
  );
}

/** Any key or click ends it. */
export function startExhibit(): void {
  if (exhibit$.value) return;
  const home = currentMachine();
  const touches = merge(
    fromEvent(window, 'keydown', { capture: true }),
    fromEvent(window, 'pointerdown', { capture: true }),
  );
  const leavesFullScreen = fromEvent(document, 'fullscreenchange').pipe(
    filter(() => !document.fullscreenElement),
  );
  const releaseScreen = takeScreen();
  pane$.next(undefined);
  from(programme())
    .pipe(concatMap(present), repeat(), takeUntil(merge(touches, leavesFullScreen)))
    .subscribe({
      complete() {
        exhibit$.next(undefined);
        releaseScreen();
        void showMachine(home);
      },
    });
}

class Placard extends Component {
  private readonly item = this.latest(() => exhibit$);

  override render(): TemplateResult | typeof nothing {
    if (!this.item.value) return nothing;
    const { model, program } = this.item.value;
    return html`<footer class="placard" role="status">
      <div>
        <h2>${model.name} <time>${model.plaque.date}</time></h2>
        <p>${model.plaque.text}</p>
      </div>
      <div>
        <h3>${program.title}</h3>
        <p>${program.about}</p>
      </div>
      <small>Press any key to work the machines yourself</small>
    </footer>`;
  }
}

customElements.define('univac-placard', Placard);
