// The Solid-State's mechanisms, at their documented speeds. As elsewhere, no recording was heard.
import { DIE, HAMMER, PICK, SLAP, struckText, THUD, type Voices, ZIP } from '../../sound/voices.ts';

const PRINT_SECONDS = 0.07;

export const VOICES_SOLID_STATE: Voices = {
  reader(sound) {
    sound.strike(PICK, 0.02);
    sound.strike(ZIP, 0.11, 0.015);
  },
  /** A whole card is punched in one blow. */
  punch(sound, view) {
    if (view.kind === 'punch' && view.columns > 0) sound.strike(DIE, 0.05);
    sound.strike(THUD, 0.1);
    sound.strike(SLAP, 0.05, 0.36);
  },
  /** Each hammer fires as its character comes round, so a line is a rattle. */
  printer(sound, view) {
    const characters = new Set(struckText(view));
    for (const character of characters)
      sound.strike(HAMMER, 0.01, ((character.charCodeAt(0) % 51) / 51) * PRINT_SECONDS);
    sound.strike(SLAP, 0.03, PRINT_SECONDS + 0.01);
  },
};
