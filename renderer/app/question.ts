// A question that must be answered first. The browser's own `confirm` is never used: in Electron
// on Windows it leaves every text field dead (electron/electron#19977).
import { html, nothing, render, type TemplateResult } from 'lit';

export interface Question {
  readonly title: string;
  readonly text: string;
  /** Particulars, listed under the text. */
  readonly points?: readonly string[];
  /** What the button that agrees says: the action, never "OK". */
  readonly action: string;
}

let questionsAsked = 0;

/** Cancel has the focus, so that a stray Enter loses nothing. */
function contents(question: Question, id: string, dialog: HTMLDialogElement): TemplateResult {
  const { title, text, points = [], action } = question;
  const list = html`<ul>
    ${points.map((point) => html`<li>${point}</li>`)}
  </ul>`;
  return html`<h2 id="${id}-title">${title}</h2>
    <div id="${id}-text">
      <p>${text}</p>
      ${points.length > 0 ? list : nothing}
    </div>
    <div class="answers">
      <button autofocus @click=${() => dialog.close()}>Cancel</button>
      <button class="primary" @click=${() => dialog.close('agreed')}>${action}</button>
    </div>`;
}

/** Escape cancels. The room is inert meanwhile, and the focus goes back to where it was. */
export function isAgreed(question: Question): Promise<boolean> {
  const id = `question-${++questionsAsked}`;
  const dialog = document.createElement('dialog');
  dialog.className = 'question';
  dialog.setAttribute('role', 'alertdialog');
  dialog.setAttribute('aria-labelledby', `${id}-title`);
  dialog.setAttribute('aria-describedby', `${id}-text`);
  render(contents(question, id, dialog), dialog);
  document.body.append(dialog);
  dialog.showModal();
  return new Promise((resolve) =>
    dialog.addEventListener('close', () => {
      dialog.remove();
      resolve(dialog.returnValue === 'agreed');
    }),
  );
}

export function isQuestionOpen(): boolean {
  return document.querySelector('dialog.question') !== null;
}
