// A 1005 on the test bench. In source, | stands for the step to the next field of the coding form.
import { errorsOf, formatDiagnostic } from '../../../core/assembly.ts';
import { deckOf } from '../../../media/medium.ts';
import { loadCommand } from '../../../operator/loading.ts';
import { Bench } from '../../../testing/bench.ts';
import { cellOf } from '../processor/addresses.ts';
import { cardOfText, codesOf, textOf, textOfCard } from '../processor/characters.ts';
import { assembleOn } from '../../../testing/sources.ts';

const linesOf = (text) => text.split(/[\n;] */).filter((line) => line.trim());

export const saalCards = (text) =>
  linesOf(text).map((line) => {
    const [label, operation = '', operand = ''] = line.split('|');
    return cardOfText(`      ${label.padEnd(4)}${operation.padEnd(4)}${operand}`);
  });

export const commercialCards = (text) =>
  linesOf(text).map((line) => {
    const [label, operation = '', ...fields] = line.split('|');
    const isText = operation === 'DC' || operation === '*';
    const columns = isText
      ? [` ${String(fields[0].length).padEnd(6)}${fields[0]}`]
      : fields.map((field) => (field.startsWith('*') ? field : ` ${field}`).padEnd(10));
    return cardOfText(label.padEnd(5) + operation.padEnd(5) + columns.join(''));
  });

export const cardTexts = (cards) => cards.map((card) => textOfCard(card).trimEnd());

export class Bench1005 extends Bench {
  symbols;

  constructor(set) {
    super(`1005-${set}`);
    this.station.instructionLimit = 5_000_000;
  }

  get system() {
    return this.machine.system;
  }

  source(cards) {
    const { model } = this.station;
    const assembly = assembleOn(model, cards);
    const errors = errorsOf(assembly).map((error) => formatDiagnostic('test', error));
    if (errors.length > 0) throw new Error(errors.join('\n'));
    this.symbols = assembly.symbols;
    return this.stack(model.withLoader(assembly.object).cards);
  }

  cards(unit, ...texts) {
    return this.do(loadCommand(unit, 'cards', deckOf(texts.map(cardOfText))));
  }

  medium(unit, medium) {
    return this.do(loadCommand(unit, 'medium', medium));
  }

  output(unit) {
    return this.machine.units[unit].output.contents();
  }

  /** By address or label. */
  text(where, length) {
    return textOf(this.system.storage.read(cellOf(this.symbols?.get(where) ?? where), length));
  }

  put(address, text) {
    this.system.storage.write(cellOf(address), codesOf(text));
    return this;
  }
}

/** Literals by label from 0621, which begins a row, then the instructions and a halt. */
export function federal(literals, instructions) {
  const data = Object.entries(literals).map(([label, text]) => `${label}|+${text.length}|${text}`);
  const source = `|BEG;|ORG|0621;${data.join(';')};|STA;GO|PTE;${instructions};FIN|XF| HLT;|END|GO`;
  return new Bench1005('federal').source(saalCards(source));
}

/** Likewise; the halt lights both indicators. */
export function commercial(constants, instructions) {
  const data = Object.entries(constants).map(([label, text]) => `${label}|DC|${text}`);
  const source = `${data.join(';')};GO|SC;${instructions};FIN|STOP|#H3;|END|GO`;
  return new Bench1005('commercial').source(commercialCards(source));
}

/** A signed number as arithmetic leaves it, worked out from the manual's description. */
export function marked(value: bigint, length: number) {
  const digits = [...String(value < 0n ? -value : value).padStart(length, '0')];
  const minus = (index) => '!JKLMNOPQR'[digits[index]] ?? digits[index];
  if (value === 0n) digits[0] = '?';
  if (value < 0n) for (const index of [0, length - 1]) digits[index] = minus(index);
  return digits.join('');
}
