// What can be done with things on the shelf.
import { counted } from '../../machines/basics/words.ts';
import { safeFileName } from '../../machines/media/file-names.ts';
import { describeLength } from '../../machines/media/medium.ts';
import type { ShelfItem } from '../../machines/protocol/messages.ts';
import { showMedium } from '../app/actions.ts';
import { attempt, currentMachine, nameOfModel, pane$, showMachine } from '../host/state.ts';
import { openFromShelf, saveSourceFile } from '../workbench/source-document.ts';
import { tab$ } from '../workbench/state.ts';
import { download } from './saving.ts';

export async function openSource(id: string, name: string, model: string): Promise<void> {
  if (model !== currentMachine()) await showMachine(model);
  await openFromShelf(model, id, name);
  tab$.next('Editor');
  pane$.next({ show: 'workbench' });
}

export async function saveDocument({ id, name, kind, model = '' }: ShelfItem): Promise<void> {
  const bytes = await attempt('exportDocument', { shelf: id });
  if (!bytes) return;
  if (kind === 'source') await saveSourceFile(model, name, new TextDecoder().decode(bytes));
  else download(`${safeFileName(name)}.${kind}`, bytes);
}

export function openItem({ id, name, kind, model = '' }: ShelfItem): void {
  if (kind === 'source') void openSource(id, name, model);
  else if (kind === 'snapshot') void attempt('openSnapshot', { shelf: id });
  else showMedium(kind, { shelf: id });
}

export function describeItem({ kind, length, model = '' }: ShelfItem): string {
  if (kind === 'source') return `${counted(length, 'line')} for the ${nameOfModel(model)}`;
  return kind === 'snapshot'
    ? `Snapshot of the ${nameOfModel(model)}`
    : describeLength(kind, length);
}
