// What a language adds to the editor: its form's ruler and columns, highlighting, help and completion.
import {
  autocompletion,
  type Completion,
  type CompletionContext,
  type CompletionResult,
} from '@codemirror/autocomplete';
import { indentWithTab, insertNewlineKeepIndent } from '@codemirror/commands';
import { type Extension, type Range } from '@codemirror/state';
import {
  Decoration,
  type DecorationSet,
  EditorView,
  hoverTooltip,
  keymap,
  showPanel,
  ViewPlugin,
  type ViewUpdate,
} from '@codemirror/view';
import type { FormField, OperationHelp, Syntax } from '../../machines/core/language.ts';
import { lineTokeniser, operationsOf, type Tokeniser, tokeniser } from './tokens.ts';

const CARD_COLUMNS = 80;

function describeOperation(
  { freeTokens }: Syntax,
  { mnemonic, operands, summary, code }: OperationHelp,
): string {
  if (freeTokens) return `${summary}: ${operands}`;
  return `${mnemonic} ${operands}: ${summary}${code && ` (${code})`}`;
}

function highlighting(tokensOf: Tokeniser): Extension {
  const decorate = ({ state: { doc }, viewport }: EditorView): DecorationSet => {
    const marks: Range<Decoration>[] = [];
    for (
      let number = doc.lineAt(viewport.from).number;
      number <= doc.lineAt(viewport.to).number;
      number++
    ) {
      const line = doc.line(number);
      for (const { from, to, kind } of tokensOf(line, doc))
        marks.push(Decoration.mark({ class: kind }).range(line.from + from, line.from + to));
    }
    return Decoration.set(marks, true);
  };
  return ViewPlugin.define(
    (view) => ({
      decorations: decorate(view),
      update(update: ViewUpdate): void {
        if (update.docChanged || update.viewportChanged) this.decorations = decorate(update.view);
      },
    }),
    { decorations: ({ decorations }) => decorations },
  );
}

function element(className: string, text = ''): HTMLElement {
  return Object.assign(document.createElement('div'), { className, textContent: text });
}

/** The field names over a scale of columns, kept above the text as it scrolls sideways. */
function ruler(form: readonly FormField[]): Extension {
  const columns = Math.max(CARD_COLUMNS, ...form.map(({ to }) => to));
  return showPanel.of((view) => {
    const scale = Array.from({ length: columns / 10 }, (_, ten) =>
      String(10 * (ten + 1)).padStart(10, '·'),
    ).join('');
    const strip = element('strip', scale);
    for (const { name, from, to } of form) {
      const field = strip.appendChild(element('field', name));
      Object.assign(field.style, { left: `${from - 1}ch`, width: `${to - from + 1}ch` });
      field.title = `${name}: columns ${from} to ${to}`;
    }
    const dom = element('ruler');
    dom.append(strip);
    dom.setAttribute('role', 'img');
    dom.setAttribute(
      'aria-label',
      `Coding form. ${form.map(({ name, from }) => `${name} from column ${from}`).join(', ')}`,
    );
    const align = (): void =>
      void (strip.style.marginLeft = `${view.contentDOM.offsetLeft - view.scrollDOM.scrollLeft}px`);
    view.scrollDOM.addEventListener('scroll', align);
    return { dom, top: true, mount: align, update: () => requestAnimationFrame(align) };
  });
}

function columnRules(form: readonly FormField[]): Extension {
  const edges = [...new Set(form.flatMap(({ from, to }) => [from - 1, to]))].filter(
    (edge) => edge > 0,
  );
  const rules = edges.map(
    (edge) => `linear-gradient(#7fa88a66, #7fa88a66) ${edge}ch 0 / 1px 100% no-repeat`,
  );
  return EditorView.theme({ '.cm-content': { background: rules.join(', ') } });
}

/** Tab goes to the next field, as on a keypunch. Escape and then Tab leaves the editor. */
function fieldTabs(form: readonly FormField[]): Extension {
  const run = (view: EditorView): boolean => {
    const { head } = view.state.selection.main;
    const line = view.state.doc.lineAt(head);
    const next = form.find(({ from }) => from - 1 > head - line.from)?.from;
    if (next === undefined) return true;
    const insert = ' '.repeat(Math.max(0, next - 1 - line.length));
    view.dispatch({
      changes: { from: line.to, insert },
      selection: { anchor: line.from + next - 1 },
    });
    return true;
  };
  return keymap.of([{ key: 'Tab', run }]);
}

/** It is shown as it was typed, since the case of a name may matter. With no fields, Tab indents. */
const FREE_FORM: Extension = [
  EditorView.contentAttributes.of({ style: 'text-transform: none; padding-left: 1ch' }),
  keymap.of([indentWithTab, { key: 'Enter', run: insertNewlineKeepIndent }]),
];

/** A free form has many keywords to a line, and tells of the last before the cursor. */
function helpLine(syntax: Syntax, tokensOf: Tokeniser): Extension {
  return showPanel.of((view) => {
    const dom = element('help-line');
    const update = (): void => {
      const { head } = view.state.selection.main;
      const line = view.state.doc.lineAt(head);
      const column = head - line.from + 1;
      const field = syntax.form.find(({ from, to }) => column >= from && column <= to);
      const known = tokensOf(line, view.state.doc).filter((token) => token.operation);
      const { operation } = known.findLast(({ from }) => from < column) ?? known[0] ?? {};
      dom.textContent = `Column ${column}${field ? `, ${field.name}` : ''}. ${operation ? describeOperation(syntax, operation) : ''}`;
    };
    update();
    return { dom, update };
  });
}

export function codingForm(syntax: Syntax, symbols: () => readonly string[]): Extension {
  const tokensOf = tokeniser(syntax);
  const comment = new RegExp(syntax.comment);
  const mnemonics = [...operationsOf(syntax).values()].map(({ mnemonic, summary }): Completion => ({
    label: mnemonic,
    detail: summary,
    boost: 1,
  }));
  const complete = (context: CompletionContext): CompletionResult | null => {
    const word = context.matchBefore(/[A-Za-z$][\w$]*/);
    const line = context.state.doc.lineAt(context.pos);
    const before = line.text.slice(0, (word?.from ?? context.pos) - line.from);
    if (comment.test(`${before}X`) || (!context.explicit && (!word || before === ''))) return null;
    const isQuoted = tokensOf(line, context.state.doc).some(
      ({ from, to, kind }) =>
        from <= before.length && before.length < to && ['comment', 'text'].includes(kind),
    );
    if (isQuoted && syntax.freeTokens) return null;
    const hasMnemonic =
      !syntax.freeTokens && lineTokeniser(syntax)(before).some(({ kind }) => kind === 'mnemonic');
    return {
      from: word?.from ?? context.pos,
      options: hasMnemonic ? symbols().map((label) => ({ label })) : mnemonics,
      validFor: /^[\w$]*$/,
    };
  };
  const hover = hoverTooltip((view, position) => {
    const line = view.state.doc.lineAt(position);
    const token = tokensOf(line, view.state.doc).find(
      ({ from, to, operation }) =>
        operation && position >= line.from + from && position <= line.from + to,
    );
    if (!token) return null;
    return {
      pos: line.from + token.from,
      above: true,
      create: () => ({ dom: element('help-line', describeOperation(syntax, token.operation!)) }),
    };
  });
  return [
    syntax.freeTokens
      ? FREE_FORM
      : [ruler(syntax.form), columnRules(syntax.form), fieldTabs(syntax.form)],
    highlighting(tokensOf),
    helpLine(syntax, tokensOf),
    hover,
    // Nothing is chosen until an arrow key says so, and so Enter after a mnemonic still ends the line.
    autocompletion({ override: [complete], icons: false, selectOnOpen: false }),
  ];
}
