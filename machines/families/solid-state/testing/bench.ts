import { SECOND } from '../../../core/scheduler.ts';
import { readCardFile } from '../../../media/cards/card-file.ts';
import { deckOf } from '../../../media/medium.ts';
import { assembleToLoad } from '../../../operator/sources.ts';
import { Bench, encode } from '../../../testing/bench.ts';
import { WORD_TIME } from '../processor/storage.ts';
import { assembleOn } from '../../../testing/sources.ts';

/** Lays out `a|control|code|m|c`, or `a|control||constant`, as a detail card. Other lines stay. */
function detailCard(line) {
  if (!line.includes('|')) return line;
  const [a, control, code, m = '', c = ''] = line.split('|');
  const field = (text) =>
    text.replace(/^([KWX])(\d+)$/, (_, pool, number) => pool + number.padStart(4)).padStart(5);
  const body =
    code || a === 'CLOCK'
      ? field(m) + field(c)
      : m.padStart(10, /[UPDNZ]/.test(control) ? ' ' : '0');
  return `${(a === 'END' ? '10' : '8').padEnd(10)}${field(a === 'END' ? '' : a)}${control.padEnd(1)}${code.padEnd(3)} ${body}`;
}

/** Words are written as the manuals write them, with or without their spaces. */
class SolidStateBench extends Bench {
  cards(lines) {
    const usualCode = this.station.model.cardCode;
    return readCardFile('test.txt', encode(`${lines.join('\n')}\n`), { usualCode }).cards;
  }

  assemble(lines) {
    return assembleOn(this.station.model, this.cards(lines.map(detailCard)));
  }

  load(lines) {
    const cards = this.cards(lines.map(detailCard));
    return this.do(assembleToLoad(this.station.model, [{ name: 'test', cards }], () => {}));
  }

  hopper(lines, unit = 'reader') {
    this.machine.units[unit].input.load(deckOf(this.cards(lines)), 'cards');
    return this;
  }

  put(words) {
    const deposits = Object.entries(words).map(
      ([where, word]) => `deposit ${where} ${String(word).replaceAll(' ', '')}`,
    );
    return this.do(...deposits);
  }

  get(...places) {
    this.said = [];
    return this.do(...places.map((where) => `examine ${where}`)).said.map(
      (line) => line.split(': ')[1],
    );
  }

  /** Word times from the fetch at `start` to the fetch at `end`. */
  time(start, end) {
    const { machine } = this;
    machine.jump(start);
    const began = machine.now;
    machine.start();
    while (machine.nextAddress !== end && machine.isBusy && machine.now - began < 60 * SECOND)
      machine.run(SECOND, machine.instructionCount + 1);
    machine.stop();
    return machine.nextAddress === end
      ? (machine.now - began) / WORD_TIME
      : machine.status().reason;
  }

  /** Executes one instruction from 0200, and gives the next address. */
  execute(word) {
    this.put({ 200: word });
    this.machine.jump(200);
    this.machine.start();
    this.machine.run(SECOND, this.machine.instructionCount + 1);
    this.machine.stop();
    return this.machine.nextAddress;
  }

  /** The last instruction's word times, without its waits. */
  get wordTimes() {
    const { fetchedAt, searchFrom, searchTo, doneAt } = this.machine.drumMeter.path().steps.at(-1);
    return doneAt - searchTo + searchFrom - fetchedAt;
  }

  settle() {
    this.machine.run(1000 * SECOND);
    return this;
  }
}

export const bench = (model = 'ss90-tape', options = {}) => new SolidStateBench(model, options);
