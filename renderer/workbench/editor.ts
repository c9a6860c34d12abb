// The editor: a source on its coding form, checked by the real translator as it is typed.
import { defaultKeymap, history, historyKeymap, insertNewline } from '@codemirror/commands';
import { type Diagnostic as Underline, forceLinting, linter } from '@codemirror/lint';
import { Compartment, EditorState, type Extension, type Text } from '@codemirror/state';
import { EditorView, keymap, lineNumbers } from '@codemirror/view';
import { html, nothing, type TemplateResult } from 'lit';
import type { Diagnostic } from '../../machines/core/assembly.ts';
import type {
  Help,
  Inspection,
  LanguageHelp,
  SourceCheck,
} from '../../machines/protocol/workbench.ts';
import { Component } from '../component.ts';
import { attempt, currentMachine, shelf$ } from '../host/state.ts';
import { codingForm } from './coding-form.ts';
import { EDITOR_THEME } from './editor-theme.ts';
import { breakLinesOf, margin, setBreakLines, setNextLine } from './margin.ts';
import { documents$, openDocument, openFromShelf, SourceDocument } from './source-document.ts';
import { sourceTools, STARTER_NAME } from './source-tools.ts';
import { command, help$, inspection$, isAtRest$ } from './state.ts';

const CHECK_DELAY_MS = 250;
const CARD_TAB_STOP = 8;
const MOST_PROBLEMS_LISTED = 50;

function underlineOf(doc: Text, { line, column, severity, message }: Diagnostic): Underline {
  const { from, to, text } = doc.line(Math.min(line, doc.lines));
  const start = Math.min(to, from + column - 1);
  return {
    from: start,
    to: start + (/^ *\S*/.exec(text.slice(column - 1))?.[0].length ?? 0),
    severity,
    message,
  };
}

class Editor extends Component {
  private readonly shelf = this.latest(() => shelf$);
  private readonly isAtRest = this.latest(() => isAtRest$);
  private readonly help = this.latest(() => help$);
  private readonly documents = this.latest(() => documents$);
  private readonly inspection = this.latest(() => inspection$);
  private view: EditorView | undefined;
  private shown: SourceDocument | undefined;
  private check: SourceCheck | undefined;
  private markedLine: number | null = null;
  private readonly form = new Compartment();

  override disconnectedCallback(): void {
    super.disconnectedCallback();
    this.view?.destroy();
  }

  override render(): TemplateResult {
    const document = this.documents.value?.[currentMachine()];
    const problems = this.check?.diagnostics ?? [];
    const problem = (each: Diagnostic): TemplateResult =>
      html`<li>
        <button class="quiet ${each.severity}" @click=${() => this.goTo(each)}>
          Line ${each.line}: ${each.severity === 'warning' ? 'warning: ' : ''}${each.message}
        </button>
      </li>`;
    return html`${document && this.help.value ? sourceTools(document, this.help.value, this.language, this.shelf.value ?? [], this.run) : nothing}
      <div class="form"></div>
      <ul class="problems" aria-label="Problems" aria-live="polite">
        ${problems.slice(0, MOST_PROBLEMS_LISTED).map(problem)}
      </ul>`;
  }

  protected override updated(): void {
    const [help, machine] = [this.help.value, currentMachine()];
    const document = this.documents.value?.[machine];
    if (!help) return;
    if (!document) return this.openUsualSource(machine, help);
    if (document !== this.shown) this.show(document);
    this.markNextLine(this.inspection.value);
  }

  private openUsualSource(machine: string, { starter }: Help): void {
    const latest = shelf$.value.find(({ kind, model }) => kind === 'source' && model === machine);
    if (latest) void openFromShelf(machine, latest.id, latest.name);
    else openDocument(new SourceDocument(machine, STARTER_NAME, starter));
  }

  /** The first, until a check has found the source to be in another. */
  private get language(): LanguageHelp {
    const { languages } = this.help.value!;
    return languages.find(({ id }) => id === this.check?.language) ?? languages[0]!;
  }

  private formOfLanguage(): Extension {
    const { syntax } = this.language;
    return [
      codingForm(syntax, () => this.check?.symbols ?? []),
      EditorView.contentAttributes.of({ 'aria-label': `${syntax.name} source`, tabindex: '0' }),
    ];
  }

  private show(document: SourceDocument): void {
    Object.assign(this, { shown: document, check: undefined, markedLine: null });
    const extensions = [
      margin((line) => this.toggleBreak(line)),
      lineNumbers(),
      EditorState.tabSize.of(CARD_TAB_STOP),
      history(),
      keymap.of([{ key: 'Mod-Enter', run: () => (void this.run(false), true) }]),
      this.form.of(this.formOfLanguage()),
      // A new card begins in column 1, whatever the indentation of the last.
      keymap.of([{ key: 'Enter', run: insertNewline }, ...defaultKeymap, ...historyKeymap]),
      linter(({ state }) => this.lint(document, state.doc), { delay: CHECK_DELAY_MS }),
      EditorView.updateListener.of(({ docChanged, state }) => {
        if (docChanged) document.edit(state.doc.toString());
        document.breakLines = breakLinesOf(state);
      }),
      EDITOR_THEME,
    ];
    // In a shadow root CodeMirror adopts its style sheet, which the content security policy allows.
    const holder = this.querySelector('.form')!;
    const root = holder.shadowRoot ?? holder.attachShadow({ mode: 'open' });
    this.view?.destroy();
    this.view = new EditorView({
      state: EditorState.create({ doc: document.text, extensions }),
      parent: root,
      root,
    });
    this.view.dispatch({ effects: setBreakLines.of(document.breakLines) });
    // The linter's first look would come only after its delay.
    forceLinting(this.view);
  }

  private async lint(document: SourceDocument, doc: Text): Promise<Underline[]> {
    const { machine, name } = document;
    const check = await attempt('checkSource', { machine, name, text: doc.toString() });
    if (document !== this.shown || !this.help.value) return [];
    const earlier = this.language;
    this.check = check;
    if (this.language !== earlier)
      this.view?.dispatch({ effects: this.form.reconfigure(this.formOfLanguage()) });
    this.requestUpdate();
    return check?.diagnostics.map((each) => underlineOf(doc, each)) ?? [];
  }

  /** Only while the machine has this very line. */
  private markNextLine(inspection: Inspection | undefined): void {
    const { view } = this;
    const { line = null, source } = inspection?.next ?? {};
    if (!view) return;
    const { doc } = view.state;
    const isHere =
      this.isAtRest.value &&
      line !== null &&
      line <= doc.lines &&
      doc.line(line).text.trim().toUpperCase() === source?.trim().toUpperCase();
    const wanted = isHere ? line : null;
    if (wanted === this.markedLine) return;
    this.markedLine = wanted;
    const scrolling =
      wanted === null
        ? []
        : [EditorView.scrollIntoView(doc.line(wanted).from, { y: 'nearest', yMargin: 40 })];
    view.dispatch({ effects: [setNextLine.of(wanted), ...scrolling] });
  }

  private toggleBreak(line: number): void {
    const { view, shown, check } = this;
    const isSet = shown!.breakLines.includes(line);
    const lines = isSet
      ? shown!.breakLines.filter((each) => each !== line)
      : [...shown!.breakLines, line];
    view!.dispatch({ effects: setBreakLines.of(lines) });
    const address = check && addressOfLine(check, line);
    if (address && this.inspection.value?.programName === shown!.name)
      void command(`${isSet ? 'nobreak' : 'break'} ${address}`);
  }

  private goTo(diagnostic: Diagnostic): void {
    const { view } = this;
    view?.dispatch({
      selection: { anchor: underlineOf(view.state.doc, diagnostic).from },
      scrollIntoView: true,
    });
    view?.focus();
  }

  private readonly run = async (isAtTerminal: boolean): Promise<void> => {
    const { machine, name, text, data, breakLines } = this.shown!;
    const check = await attempt('checkSource', { machine, name, text });
    const error = check?.diagnostics.find(({ severity }) => severity === 'error');
    if (error) this.goTo(error);
    const breakpoints = breakLines.flatMap((line) => (check && addressOfLine(check, line)) ?? []);
    await attempt('runSource', { machine, name, text, data, breakpoints, isAtTerminal });
  };
}

/** A breakpoint on a comment is at the next line that has a word. */
function addressOfLine({ addresses }: SourceCheck, line: number): string | undefined {
  return addresses.toSorted(([a], [b]) => a - b).find(([each]) => each >= line)?.[1];
}

customElements.define('univac-editor', Editor);
