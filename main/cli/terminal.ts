import type { Machine } from '../../machines/core/machine.ts';
import type { Holder } from '../../machines/core/unit.ts';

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

/**
 * Copies what the printers strike to standard output. Spacing is kept, an overprint follows a
 * bare carriage return, and a new form is one blank line.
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
      const advance = formOf(strike.line) > formOf(line) ? 2 : strike.line - line;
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
