/**
 * What controls do, by their names in the operator language. A key is a regular expression for the
 * whole name, and `$1` in its text stands for the first group. The first key that fits is used.
 */
export type Tips = Readonly<Record<string, string>>;

/** Controls that work alike in every room. */
export const COMMON_TIPS: Tips = {
  'tape\\d+-load': 'Threads the mounted reel and makes the unit ready for the computer.',
  'tape\\d+-rewind': 'Winds the tape back to its load point.',
  'tape\\d+-unload': 'Winds the tape off, so that the computer can no longer use it.',
  'tape\\d+-ring': 'Puts the write ring in or takes it out. The tape is written only with it in.',
  'terminal\\d*-line': 'Connects the terminal to its line, or cuts it off.',
  'terminal\\d*-break': 'Breaks the line for as long as it is held, to call the computer.',
  keyboard: 'Types this key.',
};

export function tipIn(tips: Tips, control: string): string | undefined {
  for (const [key, text] of Object.entries(tips)) {
    const pattern = new RegExp(`^(?:${key})$`);
    if (pattern.test(control)) return control.replace(pattern, text);
  }
  return undefined;
}

/** For registers with a button to each bit and one that clears them, given what each is. */
export function registerTips(registers: Readonly<Record<string, string>>): Tips {
  return Object.fromEntries(
    Object.entries(registers).flatMap(([name, meaning]) => [
      [`${name}-clear`, `With the computer stopped, clears ${meaning}.`],
      [`${name}-\\d+`, `With the computer stopped, sets this bit of ${meaning}.`],
    ]),
  );
}
