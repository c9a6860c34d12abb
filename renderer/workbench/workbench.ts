// The programmer's workbench, beside the room.
import { html, type TemplateResult } from 'lit';
import { Component } from '../component.ts';
import { attempt, currentMachine, fromFrames, notices$ } from '../host/state.ts';
import { download } from '../panes/saving.ts';
import './command-line.ts';
import './debugger.ts';
import './editor.ts';
import './past.ts';
import { type Tab, tab$ } from './state.ts';
import './transport.ts';

const TABS: readonly Tab[] = ['Editor', 'Debugger', 'Trace', 'Profile'];
const VIEWS: Readonly<Partial<Record<Tab, TemplateResult>>> = {
  Debugger: html`<univac-debugger></univac-debugger>`,
  Trace: html`<univac-trace></univac-trace>`,
  Profile: html`<univac-profile></univac-profile>`,
};

async function toggleRecording(isRecording: boolean): Promise<void> {
  const machine = currentMachine();
  if (!isRecording) return attempt('startRecording', { machine });
  const file = await attempt('finishRecording', { machine });
  if (file) download(file.name, file.bytes);
}

class Workbench extends Component {
  private readonly tab = this.latest(() => tab$);
  private readonly recorded = this.latest(() => fromFrames(({ recorded }) => recorded));
  private isNaming = false;

  override render(): TemplateResult {
    const { value: tab = 'Editor' } = this.tab;
    const recorded = this.recorded.value ?? null;
    // The editor is only hidden, so that it keeps its place and what it can undo.
    return html`<div class="tools heading" data-arrows>
        <h2>Workbench</h2>
        <nav class="choices" aria-label="Workbench">
          ${TABS.map((each) => html`<button aria-pressed=${each === tab} @click=${() => tab$.next(each)}>${each}</button>`)}
        </nav>
        ${this.snapshotTool()}
        <button
          title="Start a fresh machine, and write what you do to it as a job file"
          aria-pressed=${recorded !== null}
          @click=${() => toggleRecording(recorded !== null)}
        >
          ${recorded === null ? 'Record' : `Save recording (${recorded})`}
        </button>
      </div>
      <univac-transport></univac-transport>
      <univac-editor ?hidden=${tab !== 'Editor'}></univac-editor>
      ${VIEWS[tab]}
      <univac-command-line></univac-command-line>`;
  }

  private snapshotTool(): TemplateResult {
    const name = (isNaming: boolean): void => {
      this.isNaming = isNaming;
      this.requestUpdate();
      void this.updateComplete.then(() =>
        this.querySelector<HTMLElement>('.heading input')?.focus(),
      );
    };
    const keep = async (event: Event): Promise<void> => {
      event.preventDefault();
      const wanted = this.querySelector<HTMLInputElement>('.heading input')!.value.trim();
      name(false);
      if (wanted && (await attempt('takeSnapshot', { machine: currentMachine(), name: wanted })))
        notices$.next({ severity: 'note', text: `The snapshot "${wanted}" is on the shelf.` });
    };
    if (!this.isNaming)
      return html`<button title="Keep the whole room as it is now" @click=${() => name(true)}>
        Snapshot
      </button>`;
    return html`<form @submit=${keep}>
      <input
        aria-label="Name of the snapshot"
        placeholder="Name, then Enter"
        size="13"
        maxlength="200"
      />
    </form>`;
  }
}

customElements.define('univac-workbench', Workbench);
