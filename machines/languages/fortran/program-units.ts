// Reads a source into program units of classified statements, with what INCLUDE brings in.
import { MOST_NESTING } from '../../basics/limits.ts';
import { statementsOf } from './cards.ts';
import { fail, type Faults, type Spot } from '../faults.ts';
import { classify, HEADINGS, isAmong, type Kind } from './keywords.ts';
import { Scanner } from './scanner.ts';
import type { FortranOptions } from './unit.ts';

export interface Classified {
  readonly kind: Kind;
  readonly at: Spot;
  readonly label: number | undefined;
  /** It stands after the keyword. */
  readonly scanner: Scanner;
}

/** A FORTRAN V element to be included lies between `NAME PROC` and END. */
function withoutProcCards(lines: readonly string[]): readonly string[] {
  const isProc = (line: string): boolean => /^[A-Z][\w$]*\*?\s+F?PROC\s*$/i.test(line.slice(0, 72));
  if (!lines.some(isProc)) return lines;
  return lines.map((line) => (isProc(line) || /^\s*END\s*$/i.test(line.slice(0, 72)) ? '' : line));
}

/** The name keeps its case, since it may be a file's. */
function includedName({ source }: Scanner): string | undefined {
  const [, , quoted, bare] = /INCLUDE\s*(?:(['"])(.+?)\1|([^\s,'"!]+))/i.exec(source.fields) ?? [];
  return quoted ?? bare;
}

class Reader {
  readonly units: Classified[][] = [];
  #isBetweenUnits = true;
  readonly #including: string[] = [];

  constructor(
    readonly faults: Faults,
    readonly include: FortranOptions['include'],
  ) {}

  read(lines: readonly string[], locate?: (at: Spot) => Spot): void {
    for (const source of statementsOf(lines, this.faults, locate)) {
      if (this.faults.isHopeless) return;
      const scanner = new Scanner(source);
      if (scanner.text === '' && source.label === undefined) continue;
      const { at } = scanner;
      const kind = classify(scanner, this.#isBetweenUnits);
      if (kind !== 'INCLUDE') this.#add({ kind, at, label: source.label, scanner });
      else if (!this.faults.guard(() => this.#readIncluded(scanner, at))) this.faults.giveUp();
    }
  }

  #readIncluded(scanner: Scanner, at: Spot): void {
    const name = includedName(scanner) ?? fail(at, 'INCLUDE needs the name of an element or file');
    if (this.#including.includes(name)) fail(at, `${name} includes itself`);
    if (this.#including.length >= MOST_NESTING)
      fail(at, `INCLUDE is nested over ${MOST_NESTING} deep`);
    const lines = this.include?.(name) ?? fail(at, `there is no ${name} to include`);
    this.faults.spend(at, 10 * (lines.length + 1));
    this.#including.push(name);
    this.read(withoutProcCards(lines), ({ line }) => {
      return { ...at, note: `in ${name}, line ${line}`, isIncluded: true };
    });
    this.#including.pop();
  }

  #add(statement: Classified): void {
    const { kind, at } = statement;
    const isHeading = isAmong(HEADINGS, kind);
    if (kind === 'PROGRAM' && this.units.at(-1)?.at(-1)?.kind === kind)
      return this.faults.warn(at, 'this second PROGRAM statement is ignored');
    if (isHeading && !this.#isBetweenUnits) {
      this.faults.error(at, `${kind} begins a new program unit, so an END must come before it`);
      this.#supplyEnd(at);
    }
    if (kind === 'END' && this.#isBetweenUnits && this.units.length > 0)
      return this.faults.warn(at, 'this END has no program unit to end');
    if (this.#isBetweenUnits) this.units.push([]);
    this.units.at(-1)!.push(statement);
    this.#isBetweenUnits = kind === 'END';
  }

  #supplyEnd(at: Spot): void {
    const scanner = new Scanner({ label: undefined, cards: [at], fields: 'END' });
    this.#add({ kind: 'END', at, label: undefined, scanner });
  }

  finish(): void {
    const last = this.units.at(-1)?.at(-1);
    if (!last || this.#isBetweenUnits) return;
    if (last.kind !== 'unknown' && !this.faults.isHopeless)
      this.faults.warn(last.at, 'an END should follow this last statement');
    this.#supplyEnd(last.at);
  }
}

/** Each unit ends with its END. */
export function programUnitsOf(
  lines: readonly string[],
  faults: Faults,
  include?: FortranOptions['include'],
): Classified[][] {
  const reader = new Reader(faults, include);
  reader.read(lines);
  reader.finish();
  return reader.units;
}
