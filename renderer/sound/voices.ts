// What each mechanism sounds like. No recording was heard: the timing is documented, the rest imagined.
import type { UnitView } from '../../machines/core/views.ts';
import type { Synthesiser, Timbre } from './synthesiser.ts';

export const HUM: Timbre = { frequency: 120, tone: 'triangle', level: 0.008 };
export const BLOWER: Timbre = { frequency: 420, resonance: 0.4, level: 0.025 };
export const CLICK: Timbre = { frequency: 2400, resonance: 2, level: 0.35 };
export const REWIND: Timbre = { frequency: 900, resonance: 12, level: 0.3 };

export const PICK: Timbre = { frequency: 1500, resonance: 3, level: 0.4 };
export const ZIP: Timbre = { frequency: 4200, resonance: 0.8, level: 0.12 };
export const SLAP: Timbre = { frequency: 620, resonance: 1.2, level: 0.45 };
export const DIE: Timbre = { frequency: 900, resonance: 2, level: 0.9 };
export const THUD: Timbre = { frequency: 68, tone: 'sine', level: 0.3 };
export const HAMMER: Timbre = { frequency: 2700, resonance: 2.5, level: 0.4 };
const SKIP: Timbre = { frequency: 3200, resonance: 0.5, level: 0.18 };
const CAPSTAN: Timbre = { frequency: 1100, resonance: 4, level: 0.22 };
const REEL_MOTOR: Timbre = { frequency: 150, tone: 'sawtooth', level: 0.025 };

const BELL: Timbre = { frequency: 2090, tone: 'sine', level: 0.06 };

type Voice = (sound: Synthesiser, view: UnitView) => void;
export type Voices = Readonly<Partial<Record<UnitView['kind'], Voice>>>;

const PAPER_FRAME_SECONDS = 1 / 110;
const MOST_FRAMES_HEARD = 40;
const PUNCH_COLUMN_SECONDS = 0.00625;
const SCAN_SECONDS = 0.22;

/** Faster than true speed, a working mechanism is one steady sound and not a queue of events. */
export const BLURS: Readonly<Partial<Record<UnitView['kind'], Timbre>>> = {
  reader: { frequency: 1300, flutter: 33, level: 0.2 },
  punch: { frequency: 850, resonance: 2, flutter: 80, level: 0.45 },
  printer: { frequency: 2400, resonance: 1.5, flutter: 21, level: 0.3 },
  'paper-reader': { frequency: 3600, flutter: 60, level: 0.12 },
  'paper-punch': { frequency: 1200, resonance: 3, flutter: 110, level: 0.35 },
  typewriter: { frequency: 1900, resonance: 2, flutter: 28, level: 0.25 },
  tape: { frequency: 500, resonance: 5, flutter: 12, level: 0.2 },
};

/** The characters for which a printer's hammers are about to fire. */
export function struckText(view: UnitView): string {
  return view.kind === 'printer' ? (view.striking?.replaceAll(' ', '') ?? '') : '';
}

export function punchColumns(
  sound: Synthesiser,
  columns: number,
  delay: number,
  pace = PUNCH_COLUMN_SECONDS,
): void {
  for (let column = 0; column < columns; column += 2)
    sound.strike(DIE, 0.014, delay + column * pace);
  sound.strike(ZIP, 0.15, delay + columns * pace);
  sound.strike(SLAP, 0.06, delay + columns * pace + 0.22);
}

/** One cycle of a mechanism at true speed. */
export function playCycle(sound: Synthesiser, view: UnitView): void {
  switch (view.kind) {
    case 'reader':
      sound.strike(PICK, 0.025);
      sound.strike(ZIP, 0.11, 0.02);
      return sound.strike(SLAP, 0.05, 0.135);
    case 'punch':
      sound.strike(THUD, 0.08);
      return punchColumns(sound, view.columns, 0.05);
    case 'printer': {
      const characters = struckText(view).length;
      sound.strike(THUD, 0.09);
      for (let tick = 0; tick < Math.ceil(characters / 3); tick++)
        sound.strike(HAMMER, 0.012, Math.random() * SCAN_SECONDS);
      return sound.strike(SLAP, 0.035, SCAN_SECONDS);
    }
    case 'paper-reader':
      sound.strike(CAPSTAN, 0.015);
      return sound.strike(ZIP, 0.2);
    case 'paper-punch': {
      const frames = Math.min(MOST_FRAMES_HEARD, Math.ceil(view.length - view.position) + 1);
      for (let frame = 0; frame < frames; frame++)
        sound.strike(PICK, 0.008, frame * PAPER_FRAME_SECONDS);
      return;
    }
    case 'typewriter':
      if (view.striking !== '\n')
        return sound.strike(view.striking === ' ' ? CAPSTAN : HAMMER, 0.025);
      sound.strike(BELL, 0.35);
      sound.strike(ZIP, 0.15);
      return sound.strike(SLAP, 0.06, 0.16);
    case 'tape':
      sound.strike(CAPSTAN, 0.02);
      if (view.cycles % 9 === 0) sound.strike(REEL_MOTOR, 0.35);
  }
}

export function playSkip(sound: Synthesiser): void {
  sound.strike(SKIP, 0.08);
}
