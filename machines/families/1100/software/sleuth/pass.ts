// One pass over one element. The second pass learns from the first where later labels will be.
import {
  attempt,
  type Place,
  type SourceError,
  warningAt,
} from '../../../../languages/diagnostics.ts';
import { placeIn } from '../../../../languages/assembly/source.ts';
import type { Diagnostic } from '../../../../core/assembly.ts';
import { type CharacterSet, SIX_BIT } from '../../processor/fieldata.ts';
import type { Repertoire } from '../../processor/repertoire.ts';
import { Counters } from './counters.ts';
import { type Complain, type Flag, runaway } from './flags.ts';
import type { Row } from './listing.ts';
import { type Lines, linesOf, Scope } from './scope.ts';
import type { Statement } from './source.ts';
import { A_LITERAL, type Value, type Word } from './values.ts';

export const MOST_GENERATED_LINES = 200_000;

/** Procedures that every program may call without defining them. */
export interface ProcedureDeck {
  readonly entries: ReadonlySet<string>;
  statements(): readonly Statement[];
}

/** What differs between the 1107's assembler and the 1100/60's. */
export interface Dialect {
  readonly name: string;
  readonly repertoire: Repertoire;
  readonly longestLabel: number;
  readonly allowsJInLiteral: boolean;
  /** "+ (1,2,3)" is that word and not its address, as the 1108's libraries expect. */
  readonly groupsDataFields: boolean;
  /** More names for the repertoire's mnemonics. */
  readonly otherMnemonics?: ReadonlyMap<string, string>;
  readonly procedures?: ProcedureDeck;
  readonly isMasm: boolean;
}

export class Pass {
  readonly program: Scope;
  readonly counters = new Counters();
  readonly exported = new Set<string>();
  readonly unstarred = new Set<string>();
  readonly rows: Row[] = [];
  readonly findings = new Map<string, Diagnostic>();
  /** For each undefined label, the warning that is given unless something else defines it. */
  readonly externals = new Map<string, Diagnostic>();
  /** What these names mean if no label has them. */
  readonly fallbacks = new Map<string, Value>();
  readonly translation = new Map<number, number>();
  readonly depth = { parentheses: 0, literals: 0, functions: 0, dos: 0 };
  scope: Scope;
  lines: Lines;
  plainPool = 0;
  wordSize = 36;
  characterSet: CharacterSet = SIX_BIT;
  isListing = true;
  private row!: Row;
  private hasProcedures = false;
  readonly undefinedAt = new Map<string, Place>();
  /** Takes the words of a line that stands in parentheses. */
  private captured: Word[] | undefined;

  /** `generated` counts the lines that PROC, FUNC and DO have made so far. */
  constructor(
    readonly dialect: Dialect,
    lines: Lines,
    public generated: number,
    private readonly assembleLine: (pass: Pass, statement: Statement) => void,
    private readonly earlier?: Pass,
  ) {
    this.lines = linesOf(lines.statements, lines.next);
    this.program = new Scope(undefined, earlier?.program);
    this.scope = this.program;
  }

  get isFirst(): boolean {
    return this.earlier === undefined;
  }

  get isInFunction(): boolean {
    return this.depth.functions > 0;
  }

  run(): this {
    const { lines } = this;
    while (!lines.isEnded && lines.next < lines.statements.length) {
      const first = lines.next++;
      this.beginRow(lines.statements[first]!);
      attempt(
        () => this.assembleLine(this, lines.statements[first]!),
        (error) => this.reportError(error),
      );
      for (const passed of lines.statements.slice(first + 1, lines.next)) this.beginRow(passed);
    }
    return this;
  }

  countGenerated(place: Place): void {
    if (++this.generated > MOST_GENERATED_LINES)
      throw runaway(place, `PROC, FUNC and DO have generated over ${MOST_GENERATED_LINES} lines`);
  }

  /** Flags a line that cannot be read. It still makes `blank`, so that later addresses hold. */
  orBlankWord(make: () => readonly Word[] | undefined, blank?: Word): readonly Word[] | undefined {
    return attempt(make, (error) => {
      if (error.flag === 'L') throw error;
      return this.reportError(error) ?? (blank && [blank]);
    });
  }

  /** Works through a sample, and gives the value on its END line. */
  within(scope: Scope, lines: Lines): Value | undefined {
    const outer = { scope: this.scope, lines: this.lines };
    const { dos } = this.depth;
    Object.assign(this, { scope, lines });
    this.depth.dos = 0;
    try {
      while (!lines.isEnded && lines.next < lines.statements.length) {
        const statement = lines.statements[lines.next++]!;
        this.countGenerated(placeIn(statement, 0));
        this.assembleLine(this, statement);
      }
      return lines.result;
    } finally {
      Object.assign(this, outer);
      this.depth.dos = dos;
    }
  }

  /** Reads the dialect's procedures when one is first called, as if they stood on that line. */
  readProceduresFor(name: string): void {
    const deck = this.dialect.procedures;
    if (this.hasProcedures || !deck?.entries.has(name)) return;
    this.hasProcedures = true;
    const own = new Map(this.program.operations);
    const { number } = this.row.statement;
    for (const entry of deck.entries) this.program.operations.delete(entry);
    this.within(
      this.program,
      linesOf(
        deck.statements().map((each) => ({ ...each, number })),
        0,
      ),
    );
    for (const [entry, meaning] of own) this.program.operations.set(entry, meaning);
  }

  deeper<Result>(kind: keyof Pass['depth'], work: () => Result): Result {
    this.depth[kind]++;
    try {
      return work();
    } finally {
      this.depth[kind]--;
    }
  }

  capture(make: () => void): Word[] {
    const outer = this.captured;
    const words: Word[] = [];
    this.captured = words;
    try {
      make();
      return words;
    } finally {
      this.captured = outer;
    }
  }

  emit(word: Word, complain: Complain): void {
    if (this.captured) return void this.captured.push(word);
    if (this.isInFunction) return complain('I', 'a FUNC cannot make words');
    const counter = this.counters.current;
    const { offset, number } = counter;
    this.noteExternals(word);
    counter.words.push({ offset, bits: word.bits, relocations: word.relocations });
    this.row.words.push({ counter: number, offset, word });
    counter.advance(1);
  }

  addLiteral(counter: number, words: readonly Word[]): Value {
    for (const word of words) this.noteExternals(word);
    const table = this.earlier?.counters.get(counter).end ?? 0;
    const offset = table + this.counters.get(counter).addLiteral(words);
    return { number: BigInt(offset), terms: [{ base: counter, sign: 1 }], unsettled: A_LITERAL };
  }

  location(number = this.counters.current.number): Value {
    const { offset } = this.counters.get(number);
    return { number: BigInt(offset), terms: [{ base: number, sign: 1 }] };
  }

  codesOf(text: string): number[] {
    const codes = Array.from(text, (character) => this.characterSet.codeOf(character));
    if (this.characterSet !== SIX_BIT) return codes;
    return codes.map((code) => this.translation.get(code) ?? code);
  }

  /** Lists a value, or else the location, beside a line of the program itself. */
  show(value?: Value): void {
    const { number, offset } = this.counters.current;
    if (this.scope.level === 0) this.row.shown = value ?? { counter: number, offset };
  }

  report(
    flag: Flag,
    place: Place,
    message: string,
    severity: Diagnostic['severity'] = 'error',
  ): undefined {
    const { number, cards } = this.row.statement;
    const isCalled = place.line < number || place.line >= number + cards.length;
    const from =
      isCalled && this.scope.level + Number(flag === 'L') > 0 ? `, from line ${number}` : '';
    this.row.flags.add(flag);
    const key = `${place.line}:${place.column}${flag}${from}`;
    if (!this.findings.has(key))
      this.findings.set(key, { ...place, severity, message: `${message}${from} (flag ${flag})` });
  }

  noteExternals({ relocations }: Pick<Word, 'relocations'>): void {
    for (const { base } of relocations.flatMap(({ terms }) => terms)) {
      if (typeof base !== 'string') continue;
      this.row.externals.add(base);
      if (this.externals.has(base)) continue;
      const message = `${base} is not defined here, so it is taken to be external (flag U)`;
      const { line, column } = this.undefinedAt.get(base)!;
      this.externals.set(base, warningAt(line, column, message));
    }
  }

  private reportError({ flag, line, column, message }: SourceError): undefined {
    return this.report(flag as Flag, { line: line!, column }, message);
  }

  private beginRow(statement: Statement): void {
    this.row = {
      statement,
      flags: new Set(),
      externals: new Set(),
      words: [],
      isListed: this.isListing,
    };
    this.rows.push(this.row);
  }
}
