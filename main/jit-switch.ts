// The switch is kept in the environment, because workers and Electron inherit that.
import { InputError } from '../machines/basics/errors.ts';
import { turnJitOff } from '../machines/jit/jit.ts';

/** Each thread that runs machines calls this first. */
export function obeyJitSwitch(): void {
  if (process.env.UNIVAC_JIT === 'off') turnJitOff();
}

/** For the command line, whose `--no-jit` overrules the environment. */
export function setJitSwitch(isAllowed: boolean): void {
  if (!isAllowed) process.env.UNIVAC_JIT = 'off';
  const setting = process.env.UNIVAC_JIT || 'on';
  if (setting !== 'on' && setting !== 'off')
    throw new InputError(`UNIVAC_JIT is "${setting}", but must be on or off`);
  obeyJitSwitch();
}
