// Which line of which file each instruction of the program came from.
import { InputError } from '../basics/errors.ts';
import type { Scope } from '../core/variables.ts';
import type { Program } from './program.ts';

const STATEMENT_COLUMNS = 72;

export class SourceMap {
  private readonly lineAt: ReadonlyMap<number, number>;
  private starts: ReadonlySet<number> | undefined;

  constructor(private readonly program: Program | null) {
    this.lineAt = new Map(program?.lines);
  }

  get isCompiled(): boolean {
    return this.program?.compiled !== undefined;
  }

  /** The addresses at which the code of another line begins. */
  get statementStarts(): ReadonlySet<number> {
    if (!this.program) throw new InputError('the program in the machine was not translated here');
    const isStart = ([address, line]: [number, number]): boolean =>
      this.lineAt.get(address - 1) !== line;
    return (this.starts ??= new Set([...this.lineAt].filter(isStart).map(([address]) => address)));
  }

  /** Counted through all the files. */
  lineOf(address: number): number | null {
    return this.lineAt.get(address) ?? null;
  }

  scopeOf(address: number): Scope | undefined {
    return this.program?.compiled?.scopes.find(
      ({ first, end }) => address >= first && address < end,
    );
  }

  /** As "file:line: statement". */
  placeOf(address: number): string | undefined {
    const line = this.lineAt.get(address);
    if (line === undefined) return undefined;
    const file = this.files.findLast(({ linesBefore }) => linesBefore < line) ?? this.files[0]!;
    const text = this.program!.source[line - 1]?.slice(0, STATEMENT_COLUMNS).trim() ?? '';
    return `${file.name}:${line - file.linesBefore}: ${text}`;
  }

  /** Takes "file:line", or ":line" in the first file. A line without code stands for the next with some. */
  addressOfLine(text: string): number | undefined {
    const [, name, number] = /^(.*):(\d+)$/.exec(text) ?? [];
    if (!this.program || name === undefined) return undefined;
    const file = this.files.find((each) => name === '' || each.name === name);
    if (!file) throw new InputError(`the program has no source called ${name}`);
    const found = this.program.lines.find(([, line]) => line >= file.linesBefore + Number(number));
    if (!found || found[1] > file.linesBefore + file.lines)
      throw new InputError(`${file.name} has no code at or after line ${number}`);
    return found[0];
  }

  private get files(): { name: string; lines: number; linesBefore: number }[] {
    const { name, source, compiled } = this.program!;
    let total = 0;
    return (compiled?.files ?? [{ name, lines: source.length }]).map((file) => ({
      ...file,
      linesBefore: (total += file.lines) - file.lines,
    }));
  }
}
