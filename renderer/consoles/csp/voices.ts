// The printer strikes a line in a tenth of a second. The other mechanisms make their usual sounds.
import { HAMMER, SLAP, struckText, THUD, type Voices } from '../../sound/voices.ts';

const SCAN_SECONDS = 0.085;

export const VOICES_CSP: Voices = {
  printer(sound, view) {
    const characters = struckText(view).length;
    sound.strike(THUD, 0.05);
    for (let tick = 0; tick < characters / 6; tick++)
      sound.strike(HAMMER, 0.01, Math.random() * SCAN_SECONDS);
    sound.strike(SLAP, 0.025, SCAN_SECONDS);
  },
};
