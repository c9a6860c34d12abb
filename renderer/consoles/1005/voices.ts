// The 1005's mechanisms, at their documented speeds. As elsewhere, no recording was heard.
import { DIE, HAMMER, PICK, SLAP, THUD, type Voices, ZIP } from '../../sound/voices.ts';

const ROW_SECONDS = 0.011;

export const VOICES_1005: Voices = {
  reader(sound) {
    sound.strike(PICK, 0.02);
    sound.strike(ZIP, 0.07, 0.01);
    sound.strike(SLAP, 0.035, 0.088);
  },
  /** A stroke for each of the card's twelve rows. */
  punch(sound) {
    sound.strike(THUD, 0.1);
    for (let row = 0; row < 12; row++) sound.strike(DIE, 0.012, 0.05 + row * ROW_SECONDS);
    sound.strike(SLAP, 0.05, 0.22);
  },
  /** Odd and even columns fire apart, so each line is a double knock. */
  printer(sound, view) {
    const isBlank = view.kind === 'printer' && !view.striking;
    for (const delay of isBlank ? [] : [0.02, 0.057]) {
      sound.strike(HAMMER, 0.028, delay);
      sound.strike(THUD, 0.03, delay);
    }
    sound.strike(SLAP, 0.02, 0.084);
  },
};
