// The console's jump switches. SET cannot move one, so it overrules it from then on.
import { choose, compare, integer, load, store } from '../intermediate/build.ts';
import type { Block, Expression } from '../intermediate/form.ts';
import type { Code } from './code.ts';

/** Its lowest bit is what counts, and zero leaves it to the switch. */
function settingOf(code: Code, number: number): Block {
  return code.share(`switch ${number}`, () => code.room());
}

export function switchIsOn(code: Code, number: number): Expression {
  const setting = load('integer', settingOf(code, number));
  return choose(compare('=', setting, integer(0)), code.call('QSWCH$', number), setting);
}

export function setSwitch(code: Code, number: number, isOn: boolean): void {
  code.emit(store(settingOf(code, number), integer(isOn ? 1 : 2)));
}
