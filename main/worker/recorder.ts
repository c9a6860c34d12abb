// Writes down what is done to a machine as a job file, with the media that it loads.
import { zipSync } from 'fflate';
import type { Model } from '../../machines/core/model.ts';
import { languageNamed } from '../../machines/core/sources.ts';
import type { Program } from '../../machines/operator/program.ts';
import { extensionFor, writeMedium } from '../../machines/media/medium-file.ts';
import { safeFileName, withoutExtension } from '../../machines/media/file-names.ts';
import { formatLoop } from '../../machines/media/paper/loop.ts';
import type { StationCommand } from '../../machines/operator/commands.ts';
import type { NamedFile } from '../../machines/media/file-tree.ts';

const JOB_NAME = 'recording.job';
/** A recording left running must not fill memory. */
export const MOST_RECORDED = 20_000;

export class Recorder {
  private lines: string[] = [];
  private files: Record<string, Uint8Array> = {};
  /** Keys struck at each keyboard since its last return. */
  private readonly typed = new Map<string, string>();

  constructor(private readonly model: Model) {}

  get length(): number {
    return this.lines.length;
  }

  add(command: StationCommand): void {
    if (command.verb === 'machine') Object.assign(this, { lines: [], files: {} });
    if (this.length < MOST_RECORDED) this.lines.push(...this.linesFor(command));
  }

  /** Forgets the last load of a unit, which has been undone. */
  takeBack(unit: string): void {
    const index = this.lines.findLastIndex((line) => line.startsWith(`attach ${unit} `));
    if (index >= 0) this.lines.splice(index, 1);
  }

  /** The job alone, or a zip of it and its media. */
  finish(): NamedFile {
    const job = new TextEncoder().encode(this.lines.map((line) => `${line}\n`).join(''));
    if (Object.keys(this.files).length === 0) return { name: JOB_NAME, bytes: job };
    return { name: 'recording.zip', bytes: zipSync({ [JOB_NAME]: job, ...this.files }) };
  }

  private linesFor(command: StationCommand): string[] {
    switch (command.verb) {
      case 'machine':
        return [
          [
            'machine',
            command.id,
            ...Object.entries(command.options).map((option) => option.join('=')),
          ].join(' '),
        ];
      case 'load':
        return [this.loading(command)];
      case 'type':
        return this.typing(command.unit ?? '', command.text);
      case 'loop':
        return [`loop ${command.unit} ${formatLoop(command.loop)}`];
      case 'back':
        if (command.isByStatement) return ['back statement'];
        return [command.address ? `back store "${command.address}"` : `back ${command.count}`];
      default:
        // The other commands' operands are their fields, in order.
        return [
          Object.values(command)
            .map((word) => (String(word).includes(' ') ? `"${word}"` : word))
            .join(' '),
        ];
    }
  }

  private addFile(name: string, extension: string, write: (file: string) => Uint8Array): string {
    const stem = safeFileName(withoutExtension(name)).replaceAll('#', '');
    const file = `${Object.keys(this.files).length + 1}-${stem}.${extension}`;
    this.files[file] = write(file);
    return `"${file}"`;
  }

  /** A program goes in as its source, so that its symbols still serve as addresses. */
  private loading({ unit, name, medium, program }: StationCommand & { verb: 'load' }): string {
    if (program) return this.translating(name, program.sealed);
    const write = (file: string): Uint8Array => writeMedium(file, medium.sealed, {}).bytes;
    return `attach ${unit} ${this.addFile(name, extensionFor(medium.sealed), write)}`;
  }

  private translating(name: string, { source, compiled }: Program): string {
    const remaining = [...source];
    const addSource = (file: { name: string; language: string; lines: number }): string => {
      const text = `${remaining.splice(0, file.lines).join('\n')}\n`;
      const [extension] = languageNamed(this.model, file.language).extensions;
      return this.addFile(file.name, extension!, () => new TextEncoder().encode(text));
    };
    const language = this.model.languages[0].id;
    if (!compiled) return `assemble ${addSource({ name, language, lines: source.length })}`;
    return [
      'compile',
      ...compiled.files.map((file) => `${addSource(file)} language=${file.language}`),
      ...(compiled.isChecked ? ['check=yes'] : []),
      ...(compiled.isAtTerminal ? ['terminal=yes'] : []),
    ].join(' ');
  }

  private typing(unit: string, keys: string): string[] {
    const lines = `${this.typed.get(unit) ?? ''}${keys}`.split('\n');
    this.typed.set(unit, lines.pop()!);
    const rubOut = (line: string): string =>
      Array.from(line).reduce((kept, key) => (key === '\b' ? kept.slice(0, -1) : kept + key), '');
    return lines.map((line) =>
      line.includes('"')
        ? `# A job cannot type a quotation mark: ${rubOut(line)}`
        : `type ${unit && `${unit} `}"${rubOut(line)}"`,
    );
  }
}
