// The 1100 Series' fast printers and its drum. As elsewhere, no recording was heard.
import { currentMachine } from '../../host/state.ts';
import {
  HAMMER,
  PICK,
  playCycle,
  SLAP,
  struckText,
  THUD,
  type Voices,
  ZIP,
} from '../../sound/voices.ts';

export const VOICES_1100: Voices = {
  reader(sound) {
    sound.strike(PICK, 0.02);
    sound.strike(ZIP, 0.06, 0.01);
    sound.strike(SLAP, 0.03, 0.07);
  },
  printer(sound, view) {
    const characters = struckText(view).length;
    sound.strike(THUD, 0.04);
    for (let tick = 0; tick < Math.ceil(characters / 12); tick++)
      sound.strike(HAMMER, 0.012, Math.random() * 0.04);
  },
  /** The 1100/60's console is a display, and silent. */
  typewriter(sound, view) {
    if (currentMachine() === '1107') playCycle(sound, view);
  },
  drum: (sound) => sound.strike(PICK, 0.006),
};
