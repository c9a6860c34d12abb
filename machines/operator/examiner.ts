// Shows a machine's storage and its past as rows, with the program's source beside them.
import { InputError } from '../basics/errors.ts';
import type { InstructionSet } from '../core/language.ts';
import { timeLost } from '../core/drum-meter.ts';
import type { Machine } from '../core/machine.ts';
import type { UnitView } from '../core/views.ts';
import { formatAddress, formatCell, isNumberIn, parseAddress } from './inspection.ts';
import type {
  CodeRow,
  Inspection,
  LatencyRow,
  Profile,
  Site,
  TraceRow,
} from '../protocol/workbench.ts';
import type { Debugger } from './debugger.ts';
import { dumpAround } from './dump.ts';
import type { Program } from './program.ts';
import { SourceMap } from './source-map.ts';
import { Whereabouts } from './whereabouts.ts';

const PROFILED_INSTRUCTIONS = 1_000_000;
const CODE_ROWS = 40;
const ROWS_BEFORE = 6;
const MOST_SYMBOLS = 2000;

const MOTIONS: Readonly<Partial<Record<UnitView['kind'], string>>> = {
  reader: 'feeds a card',
  punch: 'feeds a card',
  printer: 'prints',
  typewriter: 'types',
  'paper-punch': 'punches',
};

function cyclesOf({ units }: Machine): number[] {
  return Object.values(units).map((unit) => (unit.view() as { cycles?: number }).cycles ?? 0);
}

/** What the window may ask. */
export type Question = 'inspect' | 'trace' | 'profile' | 'latencies' | 'source';

export class Examiner {
  readonly map: SourceMap;
  private readonly symbolAt: ReadonlyMap<number, string>;

  constructor(
    private readonly machine: Machine,
    private readonly instructionSet: InstructionSet,
    private readonly debug: Debugger,
    private readonly program: Program | null,
  ) {
    this.map = new SourceMap(program);
    this.symbolAt = new Map(program?.symbols.toReversed().map(([name, value]) => [value, name]));
  }

  get whereabouts(): Whereabouts {
    return new Whereabouts(this.machine, this.instructionSet.compiledCode, this.map);
  }

  /** Turns a symbol, a variable or a line into its address. A number or a register's name stays. */
  resolve(text: string): string {
    const { inspector } = this.machine;
    const squeezed = (name: string): string => name.replaceAll(' ', '').toUpperCase();
    const symbol = this.program?.symbols.find(([name]) => squeezed(name) === squeezed(text));
    const isTaken =
      isNumberIn(inspector, text) || Object.hasOwn(inspector.registers, text.toLowerCase());
    if (isTaken) return text;
    const address = this.map.addressOfLine(text) ?? symbol?.[1] ?? this.whereabouts.addressOf(text);
    return address === undefined ? text : `0${formatAddress(inspector, address)}`;
  }

  addressOf(text: string): number {
    return parseAddress(this.machine.inspector, this.resolve(text));
  }

  source(): { name: string; text: string } {
    if (!this.program) throw new InputError('the program in the machine was not assembled here');
    return { name: this.program.name, text: `${this.program.source.join('\n')}\n` };
  }

  site(address: number): Site {
    const { inspector } = this.machine;
    const line = this.map.lineOf(address);
    const source = line === null ? null : (this.program?.source[line - 1] ?? null);
    return {
      address,
      label: address < inspector.storageSize ? formatAddress(inspector, address) : 'register',
      symbol: this.symbolAt.get(address) ?? null,
      line,
      source,
      statement: source && plainCode(this.instructionSet, source),
    };
  }

  /** From `address` on, by address. */
  code(address: number, count: number): CodeRow[] {
    const rows: CodeRow[] = [];
    for (let at = address; rows.length < count && at < this.machine.inspector.storageSize;) {
      const { length, ...row } = this.codeAt(at);
      rows.push(row);
      at += length;
    }
    return rows;
  }

  inspect(codeAt: string | null, storageAt: string | null): Inspection {
    const { machine, debug } = this;
    const { inspector, nextAddress } = machine;
    const sites = (addresses: Iterable<number>): Site[] =>
      [...addresses].toSorted((a, b) => a - b).map((each) => this.site(each));
    return {
      isCompiled: this.map.isCompiled,
      procedure: this.whereabouts.view(),
      registers: Object.entries(inspector.registers).map(([name, cell]) => [
        name.toUpperCase(),
        formatCell(inspector, cell),
      ]),
      code: this.codeAround(codeAt === null ? nextAddress : this.addressOf(codeAt)),
      ...dumpAround(
        storageAt === null ? (this.program?.lines[0]?.[0] ?? 0) : this.addressOf(storageAt),
        inspector,
        this.instructionSet,
        this.symbolAt,
      ),
      next: this.site(nextAddress),
      breakpoints: sites(machine.breakpoints),
      watchpoints: sites(debug.watchpoints),
      programName: this.program?.name ?? null,
      symbols: this.program?.symbols.slice(0, MOST_SYMBOLS).map(([name]) => name) ?? [],
    };
  }

  /** The latest instructions, oldest first, as they stood when they were executed. */
  trace(count: number): TraceRow[] {
    const rows: TraceRow[] = [];
    const end = this.machine.instructionCount;
    let before: number[] | undefined;
    this.debug.replay.eachStep(end - count, end, (spare, step) => {
      const row = { ...this.codeAt(spare.nextAddress, spare), count: spare.instructionCount };
      before ??= cyclesOf(spare);
      step();
      const [earlier, after] = [before, cyclesOf(spare)];
      const moved = Object.entries(spare.units).filter(
        (_, index) => after[index] !== earlier[index],
      );
      rows.push({
        ...row,
        operations: moved.map(([name, unit]) => `${name} ${MOTIONS[unit.view().kind] ?? 'moves'}`),
      });
      before = after;
    });
    return rows;
  }

  profile(mostRows: number): Profile {
    const end = this.machine.instructionCount;
    const tallies = [...this.debug.replay.profile(end - PROFILED_INSTRUCTIONS, end)].toSorted(
      ([, a], [, b]) => b.time - a.time,
    );
    return {
      instructions: tallies.reduce((sum, [, { executions }]) => sum + executions, 0),
      time: tallies.reduce((sum, [, { time }]) => sum + time, 0),
      rows: tallies
        .slice(0, mostRows)
        .map(([address, tally]) => ({ ...this.codeAt(address), ...tally })),
    };
  }

  /** The greatest loss first. Empty on a machine whose program is not on a drum. */
  latencies(): LatencyRow[] {
    const rows = this.machine.drumMeter?.latencies() ?? [];
    return rows
      .toSorted((a, b) => timeLost(b) - timeLost(a))
      .map((row) => ({ ...row, code: this.codeAt(row.address) }));
  }

  private codeAt(
    address: number,
    { inspector }: Machine = this.machine,
  ): CodeRow & { length: number } {
    if (address >= inspector.storageSize || inspector.word(address).absence)
      return { ...this.site(address), words: '', text: '', length: 1 };
    const cellAt = (at: number): ReturnType<typeof inspector.word> =>
      inspector.word(at % inspector.storageSize);
    const { text, length } = this.instructionSet.disassemble(
      (at) => Number(cellAt(at).read()),
      address,
    );
    const words = Array.from({ length }, (_, offset) =>
      formatCell(inspector, cellAt(address + offset)),
    );
    return {
      ...this.site(address),
      words: words.join(cellAt(address).bits <= 8 ? '' : ' '),
      text: plainCode(this.instructionSet, text),
      length,
    };
  }

  /** Where the source is known, in its order: on a drum that is not the order of addresses. */
  private codeAround(address: number): CodeRow[] {
    const inSource = this.program?.lines ?? [];
    // A compiler does not keep to the order of the source.
    const lines = this.map.isCompiled
      ? inSource.toSorted(([one], [other]) => one - other)
      : inSource;
    const index = lines.findIndex(([each]) => each === address);
    if (index < 0) return this.code(address, CODE_ROWS);
    const first = Math.max(0, index - ROWS_BEFORE);
    return lines.slice(first, first + CODE_ROWS).map(([each]) => this.codeAt(each));
  }
}

/** A line without its card type and padding. */
export function plainCode({ syntax }: InstructionSet, text: string): string {
  const [first] = syntax.form;
  return text
    .slice(first?.name === 'Type' ? first.to : 0)
    .trim()
    .replace(/ {2,}/g, ' ');
}
