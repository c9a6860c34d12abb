import { InputError } from '../../basics/errors.ts';

/** The holes beside each line of the form, as a number from 0 to 7. Its length is the form's. */
export type PaperLoop = readonly number[];

export const OVERFLOW_CODE = 1;
export const HOME_CODE = 7;
export const LONGEST_LOOP = 132;

/** Reads a form length and its holes, such as "66,2=7,63=1". Lines count from 1. */
export function parseLoop(text: string): PaperLoop {
  const [length = '', ...holes] = text.split(',');
  const lines = /^\d+$/.test(length) ? Number(length) : 0;
  if (lines < 1 || lines > LONGEST_LOOP) {
    throw new InputError(`a paper loop begins with its length, 1 to ${LONGEST_LOOP} lines`);
  }
  const loop = Array.from({ length: lines }, () => 0);
  for (const hole of holes) {
    const [, line = '0', code] = /^(\d+)=([1-7])$/.exec(hole) ?? [];
    if (Number(line) < 1 || Number(line) > lines) {
      throw new InputError(
        `"${hole}" is not LINE=CODE, with a line up to ${lines} and a code of 1 to 7`,
      );
    }
    loop[Number(line) - 1] = Number(code);
  }
  return loop;
}

export function formatLoop(loop: PaperLoop): string {
  const holes = loop.flatMap((code, index) => (code === 0 ? [] : [`${index + 1}=${code}`]));
  return [loop.length, ...holes].join(',');
}

export const STANDARD_LOOP = parseLoop('66,2=7,63=1');
