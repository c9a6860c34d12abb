// Taking the whole screen for the exhibit, and keeping it awake.
import {
  catchError,
  EMPTY,
  filter,
  finalize,
  from,
  fromEvent,
  NEVER,
  startWith,
  switchMap,
} from 'rxjs';
import { desktop } from '../host/desktop.ts';

/** A browser drops the lock whenever the page is hidden, so it is asked for at each return. */
function keepAwake(): () => void {
  const holdLock = async (): Promise<WakeLockSentinel> => navigator.wakeLock.request('screen');
  const holding = fromEvent(document, 'visibilitychange')
    .pipe(
      startWith(undefined),
      filter(() => !document.hidden),
      switchMap(() => from(holdLock()).pipe(catchError(() => EMPTY))),
      switchMap((lock) => NEVER.pipe(finalize(() => void lock.release()))),
    )
    .subscribe();
  return () => holding.unsubscribe();
}

/** Gives the function that puts the screen back. A browser fills it only after a click or a key. */
export function takeScreen(): () => void {
  if (desktop) {
    desktop.setExhibiting(true);
    return () => desktop?.setExhibiting(false);
  }
  if (navigator.userActivation.isActive)
    document.documentElement.requestFullscreen().catch(() => {});
  const allowSleep = keepAwake();
  return () => {
    allowSleep();
    if (document.fullscreenElement) void document.exitFullscreen();
  };
}
