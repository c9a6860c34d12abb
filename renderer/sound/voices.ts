// What each mechanism sounds like. No recording was heard: the timing is documented, the rest imagined.
import type { UnitView } from '../../machines/core/views.ts';
import type { Synthesiser, Timbre } from './synthesiser.ts';

export const HUM: Timbre = { frequency: 120, tone: 'triangle', level: 0.008 };
export const BLOWER: Timbre = { frequency: 420, resonance: 0.4, level: 0.025 };
export const CLICK: Timbre = { frequency: 2400, resonance: 2, level: 0.35 };
export const REWIND: Timbre = { frequency: 900, resonance: 12, level: 0.3 };

const PICK: Timbre = { frequency: 1500, resonance: 3, level: 0.4 };
const ZIP: Timbre = { frequency: 4200, resonance: 0.8, level: 0.12 };
const SLAP: Timbre = { frequency: 620, resonance: 1.2, level: 0.45 };
const DIE: Timbre = { frequency: 900, resonance: 2, level: 0.9 };
const THUD: Timbre = { frequency: 68, tone: 'sine', level: 0.3 };
const HAMMER: Timbre = { frequency: 2700, resonance: 2.5, level: 0.4 };
const SKIP: Timbre = { frequency: 3200, resonance: 0.5, level: 0.18 };
const CAPSTAN: Timbre = { frequency: 1100, resonance: 4, level: 0.22 };
const REEL_MOTOR: Timbre = { frequency: 150, tone: 'sawtooth', level: 0.025 };

const PUNCH_COLUMN_SECONDS = 0.00625;
const SCAN_SECONDS = 0.22;

/** Faster than true speed, a working mechanism is one steady sound and not a queue of events. */
export const BLURS: Readonly<Partial<Record<UnitView['kind'], Timbre>>> = {
  reader: { frequency: 1300, flutter: 33, level: 0.2 },
  punch: { frequency: 850, resonance: 2, flutter: 80, level: 0.45 },
  printer: { frequency: 2400, resonance: 1.5, flutter: 21, level: 0.3 },
  tape: { frequency: 500, resonance: 5, flutter: 12, level: 0.2 },
};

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
      const characters = view.striking?.replaceAll(' ', '').length ?? 0;
      sound.strike(THUD, 0.09);
      for (let tick = 0; tick < Math.ceil(characters / 3); tick++)
        sound.strike(HAMMER, 0.012, Math.random() * SCAN_SECONDS);
      return sound.strike(SLAP, 0.035, SCAN_SECONDS);
    }
    case 'tape':
      sound.strike(CAPSTAN, 0.02);
      if (view.cycles % 9 === 0) sound.strike(REEL_MOTOR, 0.35);
  }
}

export function playSkip(sound: Synthesiser): void {
  sound.strike(SKIP, 0.08);
}
