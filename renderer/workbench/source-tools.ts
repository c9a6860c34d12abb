// The row above the editor: which source, what data, and the one action that runs it.
import { html, nothing, type TemplateResult } from 'lit';
import { live } from 'lit/directives/live.js';
import { at } from '../../machines/basics/errors.ts';
import { checkSize, SOURCE_LIMIT } from '../../machines/basics/limits.ts';
import { readLines } from '../../machines/media/text.ts';
import type { ShelfItem } from '../../machines/protocol/messages.ts';
import type { Help, LanguageHelp } from '../../machines/protocol/workbench.ts';
import { valueOf } from '../component.ts';
import { attempt, complain } from '../host/state.ts';
import { download } from '../panes/saving.ts';
import { openDocument, openFromShelf, saveSourceFile, SourceDocument } from './source-document.ts';

export const STARTER_NAME = 'My program';
const LONGEST_NAME = 200;

async function importSource(machine: string, file: File): Promise<void> {
  at(file.name, () => checkSize(file.size, SOURCE_LIMIT));
  const bytes = new Uint8Array(await file.arrayBuffer());
  const document = new SourceDocument(
    machine,
    file.name.slice(0, LONGEST_NAME),
    `${at(file.name, () => readLines(bytes)).join('\n')}\n`,
  );
  await document.save();
  openDocument(document);
}

function chooseSourceFile(machine: string): void {
  const input = Object.assign(document.createElement('input'), { type: 'file' });
  input.addEventListener(
    'change',
    () => input.files?.[0] && importSource(machine, input.files[0]).catch(complain),
  );
  input.click();
}

async function saveTranslation(
  { machine, name, text }: SourceDocument,
  part: 'listing' | 'object',
): Promise<void> {
  const file = await attempt('translateSource', { machine, name, text, part });
  if (file) download(file.name, file.bytes);
}

export function sourceTools(
  open: SourceDocument,
  { languages }: Help,
  language: LanguageHelp,
  shelf: readonly ShelfItem[],
  run: (isAtTerminal: boolean) => void,
): TemplateResult {
  const { machine } = open;
  const sources = shelf.filter(({ kind, model }) => kind === 'source' && model === machine);
  const shelved = sources.find(({ id }) => id === open.shelf);
  const starters = languages.map(({ syntax, starter, extensions }, index) => [
    `New from the ${index === 0 ? '' : `${syntax.name} `}starter`,
    () =>
      openDocument(
        new SourceDocument(
          machine,
          index === 0 ? STARTER_NAME : `${STARTER_NAME}.${extensions[0]}`,
          starter,
        ),
      ),
  ]);
  const others: Readonly<Record<string, () => unknown>> = {
    ...Object.fromEntries(starters),
    'Copy the program in the machine': async () => {
      const program = await attempt('programSource', { machine });
      if (program) openDocument(new SourceDocument(machine, program.name, program.text));
    },
    'From a file…': () => chooseSourceFile(machine),
    'Save its listing…': () => saveTranslation(open, 'listing'),
    'Save its object program…': () => saveTranslation(open, 'object'),
  };
  const choose = (event: Event): void => {
    const choice = valueOf(event);
    (event.target as HTMLSelectElement).selectedIndex = 0;
    const item = sources.find(({ id }) => id === choice);
    void (item ? openFromShelf(machine, item.id, item.name) : others[choice]?.());
  };
  const save = (): Promise<void> => saveSourceFile(machine, shelved?.name ?? open.name, open.text);
  const isCompiled = language.kind === 'compiler';
  const work = isCompiled ? 'Compile' : 'Assemble';
  return html`<div class="tools">
    <button
      class="primary"
      title="${work}, punch, load and run (Ctrl+Enter)"
      @click=${() => run(false)}
    >
      ${work} and run
    </button>
    ${isCompiled ? html`<button @click=${() => run(true)}>Run at the terminal</button>` : nothing}
    <select aria-label="Source" @change=${choose}>
      <option>${shelved?.name ?? open.name}</option>
      ${sources.filter((item) => item !== shelved).map(({ id, name }) => html`<option value=${id}>${name}</option>`)}
      ${Object.keys(others).map((label) => html`<option>${label}</option>`)}
    </select>
    <select
      aria-label="Data cards"
      .value=${live(open.data ?? '')}
      @change=${(event: Event) => (open.data = valueOf(event) || null)}
    >
      <option value="">No data cards</option>
      ${shelf.filter(({ kind }) => kind === 'deck').map(({ id, name }) => html`<option value=${id}>Data: ${name}</option>`)}
    </select>
    <button @click=${save}>Save…</button>
  </div>`;
}
