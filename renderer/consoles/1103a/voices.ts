// The 1103A's mechanisms, at their documented speeds. As elsewhere, no recording was heard.
import { DIE, HAMMER, PICK, SLAP, THUD, type Voices, ZIP } from '../../sound/voices.ts';

export const VOICES_1103A: Voices = {
  /** Both channels turn on one shaft, so the reader speaks for the whole card unit. */
  reader(sound) {
    sound.strike(PICK, 0.03);
    sound.strike(ZIP, 0.33, 0.14);
    sound.strike(SLAP, 0.05, 0.47);
  },
  /** A whole card is punched in one blow. */
  punch(sound, view) {
    if (view.kind !== 'punch' || !view.passing) return;
    sound.strike(DIE, 0.05);
    sound.strike(THUD, 0.12);
  },
  printer(sound) {
    sound.strike(HAMMER, 0.05);
    sound.strike(THUD, 0.09);
    sound.strike(ZIP, 0.25, 0.11);
  },
  'paper-reader': (sound) => sound.strike(ZIP, 0.03),
  'paper-punch': (sound) => sound.strike(PICK, 0.008),
};
