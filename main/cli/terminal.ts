import { TextDecoder } from 'node:util';
import type { Machine } from '../../machines/core/machine.ts';
import type { Holder } from '../../machines/core/unit.ts';
import { plainPunctuation } from '../../machines/media/text.ts';

/** Users' file names and text reach the terminal as text, never as control sequences. */
function printable(text: string): string {
  return text.replace(/[^\P{Cc}\n]/gu, '\ufffd');
}

export function warn(message: string): void {
  process.stderr.write(`${printable(message)}\n`);
}

export function print(lines: readonly string[]): void {
  process.stdout.write(lines.map((line) => `${printable(line)}\n`).join(''));
}

/** Standard input a line at a time, as it comes. A byte-order mark may declare it UTF-16. */
export async function* inputLines(): AsyncGenerator<string> {
  let decoder: TextDecoder | undefined;
  let pending = '';
  for await (const bytes of process.stdin as AsyncIterable<Uint8Array>) {
    decoder ??= new TextDecoder({ 0xff: 'utf-16le', 0xfe: 'utf-16be' }[bytes[0]!] ?? 'utf-8');
    const lines = (pending + decoder.decode(bytes, { stream: true })).split(/\r?\n|\r(?=.)/);
    pending = lines.pop()!;
    yield* lines.map((line) => plainPunctuation(line).trimEnd());
  }
  if (pending.trim() !== '') yield plainPunctuation(pending).trimEnd();
}

/**
 * Copies what the printers strike to standard output. Spacing is kept, an overprint follows a
 * bare carriage return, and a skip to a new form is one blank line.
 */
export class PaperEcho {
  private readonly seen = new WeakMap<Holder, { strikes: number; line: number }>();
  private isLineOpen = false;

  catchUp(machine: Machine): void {
    for (const { output } of Object.values(machine.units)) {
      if (output?.kind === 'listing') this.copy(output);
    }
  }

  /** The paper has been torn off, so its lines will be counted afresh. */
  forget(paper: Holder): void {
    this.seen.delete(paper);
  }

  /** Ends the last line, which is kept open in case it is overprinted. */
  closeLine(): void {
    if (this.isLineOpen) process.stdout.write('\n');
    this.isLineOpen = false;
  }

  private copy(paper: Holder): void {
    const from = this.seen.get(paper) ?? { strikes: 0, line: -1 };
    const listing = paper.contents(from.strikes);
    if (listing.kind !== 'listing') return;
    const formOf = (line: number): number => Math.floor(line / listing.linesPerForm);
    let { line } = from;
    let text = '';
    for (const strike of listing.strikes) {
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
