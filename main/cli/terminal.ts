import { TextDecoder } from 'node:util';
import type { Holder, Unit } from '../../machines/core/unit.ts';
import { Typewriter } from '../../machines/devices/typewriter.ts';
import type { Strike } from '../../machines/media/paper/listing.ts';
import type { Station } from '../../machines/operator/station.ts';
import { plainPunctuation } from '../../machines/media/text.ts';

/** Users' file names and text reach the terminal as text, never as control sequences. */
function printable(text: string): string {
  return text.replace(/[^\P{Cc}\n]/gu, '\ufffd');
}

/** A typewriter's line that is not finished, such as a prompt, at the end of standard output. */
let prompt: { readonly paper: Holder; readonly text: string } | undefined;

function endPrompt(): void {
  if (prompt) process.stdout.write('\n');
  prompt = undefined;
}
process.on('exit', endPrompt);

/** What turns the text shown into `text`. Only a terminal can rub out. */
function retyping(shown: string, text: string): string {
  let same = 0;
  while (same < shown.length && shown[same] === text[same]) same++;
  if (process.stdout.isTTY) return '\b \b'.repeat(shown.length - same) + text.slice(same);
  return same === shown.length || shown.trimEnd() === text ? text.slice(same) : `\r${text}`;
}

export function warn(message: string): void {
  endPrompt();
  process.stderr.write(`${printable(message)}\n`);
}

export function print(lines: readonly string[]): void {
  endPrompt();
  process.stdout.write(lines.map((line) => `${printable(line)}\n`).join(''));
}

const PIECE_LENGTH = 65_536;

/** For output of any length: no more is made until the reader has taken what came before. */
export async function printInPieces(texts: Iterable<string>): Promise<void> {
  const send = (text: string): Promise<unknown> =>
    new Promise((resolve) => process.stdout.write(printable(text), resolve));
  endPrompt();
  let piece = '';
  for (const text of texts) {
    piece += text;
    if (piece.length < PIECE_LENGTH) continue;
    const failure = await send(piece);
    if (failure) return;
    piece = '';
  }
  await send(piece);
}

/** Standard input as it comes. A byte-order mark may declare it UTF-16. */
export async function* inputText(): AsyncGenerator<string> {
  let decoder: TextDecoder | undefined;
  for await (const bytes of process.stdin as AsyncIterable<Uint8Array>) {
    decoder ??= new TextDecoder({ 0xff: 'utf-16le', 0xfe: 'utf-16be' }[bytes[0]!] ?? 'utf-8');
    yield decoder.decode(bytes, { stream: true });
  }
}

export async function* inputLines(): AsyncGenerator<string> {
  let pending = '';
  for await (const text of inputText()) {
    const lines = (pending + text).split(/\r?\n|\r(?=.)/);
    pending = lines.pop()!;
    yield* lines.map((line) => plainPunctuation(line).trimEnd());
  }
  if (pending.trim() !== '') yield plainPunctuation(pending).trimEnd();
}

interface Struck {
  readonly unit: Unit;
  readonly paper: Holder;
  readonly strike: Strike;
  readonly linesPerForm: number;
  readonly time: number;
}

/**
 * Copies what the printers strike to standard output, in the order of emulated time.
 * Spacing is kept, an overprint follows a
 * bare carriage return, and a skip to a new form is one blank line. A typewriter's unfinished line
 * is shown whenever the machine pauses, and on a terminal all the time.
 */
export class PaperEcho {
  private readonly seen = new WeakMap<Holder, { strikes: number; line: number }>();
  /** What has been shown of each typewriter's unfinished line. */
  private readonly unfinished = new WeakMap<Holder, string>();
  /** The paper whose line is the last on standard output, and has not been ended. */
  private openLine: Holder | undefined;
  /** Gathered, so that a long listing takes few writes. */
  private pending = '';
  private station: Station | undefined;

  catchUp(station: Station): void {
    this.station = station;
    const struck = Object.values(station.machine.units).flatMap((unit) => this.newOn(unit));
    for (const each of struck.toSorted((one, other) => one.time - other.time)) this.copy(each);
    this.flush();
    if (process.stdout.isTTY) this.showUnfinished();
  }

  /** The paper has been torn off, so its lines will be counted afresh. */
  forget(paper: Holder): void {
    this.seen.delete(paper);
  }

  /** Ends the last line, which is kept open in case it is overprinted. */
  closeLine(): void {
    this.endLine();
    this.showUnfinished();
  }

  private endLine(): void {
    if (this.openLine) this.pending += '\n';
    this.openLine = undefined;
    this.flush();
  }

  private newOn(unit: Unit): Struck[] {
    const paper = unit.output;
    if (paper?.kind !== 'listing') return [];
    const { strikes = 0, line = -1 } = this.seen.get(paper) ?? {};
    // Going back takes lines off the paper.
    const first = Math.min(strikes, paper.length);
    this.seen.set(paper, { strikes: first, line });
    const listing = paper.contents(first);
    if (listing.kind !== 'listing') return [];
    return listing.strikes.map((strike, index) => {
      const time = paper.times?.of(first + index) ?? 0;
      return { unit, paper, strike, linesPerForm: listing.linesPerForm, time };
    });
  }

  private showUnfinished(): void {
    for (const paper of Object.values(this.station?.machine.units ?? {})) {
      if (!(paper instanceof Typewriter)) continue;
      const { current: text } = paper.view();
      if (text === (this.unfinished.get(paper) ?? '')) continue;
      this.endLine();
      if (prompt?.paper !== paper) endPrompt();
      process.stdout.write(retyping(prompt?.text ?? '', text));
      this.unfinished.set(paper, text);
      prompt = { paper, text };
    }
  }

  /** Gives true if the line, now finished, is all on standard output. */
  private completes(paper: Holder, text: string): boolean {
    const shown = this.unfinished.get(paper);
    this.unfinished.delete(paper);
    if (prompt?.paper !== paper) {
      endPrompt();
      return shown?.trimEnd() === text;
    }
    process.stdout.write(retyping(prompt.text, text));
    prompt = undefined;
    this.openLine = paper;
    return true;
  }

  /** A compiled program has standard output to itself. */
  private copy({ paper, unit, strike, linesPerForm }: Struck): void {
    const { strikes, line } = this.seen.get(paper) ?? { strikes: 0, line: -1 };
    this.seen.set(paper, { strikes: strikes + 1, line: strike.line });
    if (this.station?.isCompiled && unit.isLogLine?.(strike.text)) {
      this.endLine();
      return warn(strike.text);
    }
    if (this.completes(paper, strike.text)) return;
    const formOf = (number: number): number => Math.floor(number / linesPerForm);
    const advance = Math.min(strike.line - line, formOf(strike.line) > formOf(line) ? 2 : Infinity);
    const blankLines = line < 0 ? 0 : Math.max(0, advance - 1);
    if (this.openLine === paper && line >= 0 && advance === 0) this.pending += '\r';
    else this.pending += '\n'.repeat(Number(this.openLine !== undefined) + blankLines);
    this.pending += strike.text;
    this.openLine = paper;
  }

  private flush(): void {
    if (this.pending) process.stdout.write(this.pending);
    this.pending = '';
  }
}
