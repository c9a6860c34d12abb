import { TextDecoder } from 'node:util';
import type { Machine } from '../../machines/core/machine.ts';
import type { Holder } from '../../machines/core/unit.ts';
import { Typewriter } from '../../machines/devices/typewriter.ts';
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

/**
 * Copies what the printers strike to standard output. Spacing is kept, an overprint follows a
 * bare carriage return, and a skip to a new form is one blank line. A typewriter's unfinished line
 * is shown whenever the machine pauses, and on a terminal all the time.
 */
export class PaperEcho {
  private readonly seen = new WeakMap<Holder, { strikes: number; line: number }>();
  /** What has been shown of each typewriter's unfinished line. */
  private readonly unfinished = new WeakMap<Holder, string>();
  private isLineOpen = false;
  private machine: Machine | undefined;

  catchUp(machine: Machine): void {
    this.machine = machine;
    for (const { output } of Object.values(machine.units)) {
      if (output?.kind === 'listing') this.copy(output);
    }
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
    if (this.isLineOpen) process.stdout.write('\n');
    this.isLineOpen = false;
  }

  private showUnfinished(): void {
    for (const paper of Object.values(this.machine?.units ?? {})) {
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
    return (this.isLineOpen = true);
  }

  private copy(paper: Holder): void {
    const from = this.seen.get(paper) ?? { strikes: 0, line: -1 };
    const listing = paper.contents(from.strikes);
    if (listing.kind !== 'listing') return;
    const formOf = (line: number): number => Math.floor(line / listing.linesPerForm);
    let { line } = from;
    let text = '';
    const [first] = listing.strikes;
    const isFirstShown = first !== undefined && this.completes(paper, first.text);
    if (isFirstShown) line = first.line;
    for (const strike of listing.strikes.slice(Number(isFirstShown))) {
      const advance = Math.min(
        strike.line - line,
        formOf(strike.line) > formOf(line) ? 2 : Infinity,
      );
      const newLines = line < 0 ? Number(this.isLineOpen) : advance - Number(!this.isLineOpen);
      text +=
        (newLines === 0 && this.isLineOpen ? '\r' : '\n'.repeat(Math.max(0, newLines))) +
        strike.text;
      line = strike.line;
      this.isLineOpen = true;
    }
    this.seen.set(paper, { strikes: paper.length, line });
    if (text) process.stdout.write(text);
  }
}
