// The source in a machine's editor. It goes on the shelf at its first change, and is kept saved.
import { BehaviorSubject } from 'rxjs';
import { attempt } from '../host/state.ts';
import { download } from '../panes/saving.ts';

export class SourceDocument {
  /** The deck on the shelf that goes behind the program. */
  data: string | null = null;
  breakLines: readonly number[] = [];

  constructor(
    readonly machine: string,
    public name: string,
    public text: string,
    public shelf: string | null = null,
  ) {}

  /** Nothing waits in the page, which may be closed at any moment. The host spaces out the writes. */
  edit(text: string): void {
    this.text = text;
    void this.save();
  }

  /** The page names a new item itself, so that the second save need not wait for the first. */
  async save(): Promise<void> {
    const { machine, name, text } = this;
    const shelf = (this.shelf ??= crypto.randomUUID());
    await attempt('saveSource', { machine, shelf, name, text });
  }
}

/** By model. */
export const documents$ = new BehaviorSubject<Readonly<Record<string, SourceDocument>>>({});

export function openDocument(document: SourceDocument): void {
  documents$.next({ ...documents$.value, [document.machine]: document });
}

export async function openFromShelf(machine: string, shelf: string, name: string): Promise<void> {
  const open = documents$.value[machine];
  if (open?.shelf === shelf) return;
  const text = await attempt('readSource', { shelf });
  if (text !== undefined) openDocument(new SourceDocument(machine, name, text, shelf));
}

export async function saveSourceFile(machine: string, name: string, text: string): Promise<void> {
  const file = await attempt('sourceFileName', { machine, name, text });
  if (file) download(file, new TextEncoder().encode(text));
}
