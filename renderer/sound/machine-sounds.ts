// Listens to the frames and plays what changed in them.
import { pairwise } from 'rxjs';
import type { Frame } from '../../machines/protocol/frame.ts';
import { FAMILY_VOICES } from '../consoles/rooms.ts';
import { desktop } from '../host/desktop.ts';
import { exhibit$, frames$, isMuted$, model$ } from '../host/state.ts';
import { Synthesiser } from './synthesiser.ts';
import { BLOWER, BLURS, CLICK, HUM, playCycle, playSkip, punchColumns, REWIND } from './voices.ts';

/** A silent room should cost nothing, so the audio thread is stopped after this long. */
const REST_MS = 4000;
const BLUR_MS = 120;

let synthesiser: Synthesiser | undefined;
let isAllowed = desktop !== undefined;
let resting: number | undefined;
const blurEndings = new Map<string, number>();

function context(): AudioContext | undefined {
  return synthesiser?.context as AudioContext | undefined;
}

/** A browser allows sound after a click or a key. One set up as a kiosk shows it by starting. */
function isSoundAllowed(): boolean {
  if (exhibit$.value) synthesiser ??= new Synthesiser(new AudioContext());
  return (isAllowed ||= navigator.userActivation.hasBeenActive || context()?.state === 'running');
}

/** Gives the synthesiser if it may be heard. */
function wake(): Synthesiser | undefined {
  if (isMuted$.value || !isSoundAllowed()) return undefined;
  synthesiser ??= new Synthesiser(new AudioContext());
  if (context()?.state === 'suspended') void context()?.resume();
  clearTimeout(resting);
  resting = window.setTimeout(() => void context()?.suspend(), REST_MS);
  return synthesiser;
}

function blur(sound: Synthesiser, kind: keyof typeof BLURS): void {
  const timbre = BLURS[kind];
  if (!timbre) return;
  sound.sustain(timbre, true);
  clearTimeout(blurEndings.get(kind));
  blurEndings.set(
    kind,
    window.setTimeout(() => sound.sustain(timbre, false), BLUR_MS),
  );
}

function play(before: Frame, frame: Frame): void {
  const sound =
    before.model === frame.model && before.generation === frame.generation ? wake() : undefined;
  if (!sound) return;
  const views = Object.values(frame.units);
  const voices = FAMILY_VOICES[model$.value?.family ?? ''];
  for (const timbre of [HUM, BLOWER]) sound.sustain(timbre, frame.status.state === 'running');
  sound.sustain(
    REWIND,
    views.some((view) => view.kind === 'tape' && view.isRewinding),
  );
  if (Object.keys(frame.switches).some((name) => frame.switches[name] !== before.switches[name]))
    sound.strike(CLICK, 0.02);
  for (const [name, view] of Object.entries(frame.units)) {
    const earlier = before.units[name];
    if (!('cycles' in view) || earlier?.kind !== view.kind) continue;
    if (view.kind === 'printer' && earlier.kind === 'printer' && view.line - earlier.line > 2)
      playSkip(sound);
    if (view.cycles === earlier.cycles) continue;
    if (frame.speed === 'true' || frame.status.state !== 'running')
      (voices?.[view.kind] ?? playCycle)(sound, view);
    else blur(sound, view.kind);
  }
}

export function playMachineSounds(): void {
  frames$.pipe(pairwise()).subscribe(([before, frame]) => play(before, frame));
  isMuted$.subscribe((isMuted) => isMuted && void context()?.suspend());
}

export const keypunchSounds = {
  key: (): void => wake()?.strike(CLICK, 0.015),
  /** The 1710 is quiet until it punches the whole card in one burst. */
  card(): void {
    const sound = wake();
    if (sound) punchColumns(sound, 80, 0, 0.004);
  },
};
