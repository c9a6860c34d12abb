// Run streams on the 1100/60, from the reader and at the terminal.
import { Bench } from '../../../testing/bench.ts';
import { boot, cards, linesOn } from './bench.ts';
import { fixedForm } from './compiled.ts';

/** The cards of a main program, which is given without its END. */
export const fortran = (text) => fixedForm(`${text}\nEND`);
export const saying = (word) => fortran(`PRINT '(1X,A)', '${word}'`);
export const sleuth = (lines) =>
  ` AXR$ |F FORM 12,6,18 |$(1),GO ${lines} | ER EXIT$ |$(0),CARD RES 20 | END GO`;

/** Does the cards as one run, which prints none of them. Gives this run's lines, less each END line. */
export function batch(lines, bench = new Bench('1100-60')) {
  const before = bench.lines.length;
  const status = boot(bench.stack(cards(['@RUN,N T', ...lines].join('\n'))));
  const printed = bench.lines.slice(before).filter((line) => !/^END [A-Z]+\. /.test(line));
  return { bench, status, printed: printed.map((line) => line.trim()), machine: bench.machine };
}

/** Types each line when it is asked for. Gives what the display has gained. */
export function typeIn(bench, ...lines) {
  const before = linesOn(bench.machine, 'terminal').length;
  for (const text of lines.flatMap((line) => line.split('\n')))
    bench.do({ verb: 'type', text, unit: 'terminal' });
  return linesOn(bench.machine, 'terminal').slice(before);
}
