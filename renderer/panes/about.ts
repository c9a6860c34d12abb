import { html, type TemplateResult } from 'lit';
import { Component } from '../component.ts';
import { fromFrames, model$ } from '../host/state.ts';

class AboutPane extends Component {
  private readonly model = this.latest(() => model$);
  private readonly options = this.latest(() => fromFrames(({ options }) => options));

  override render(): TemplateResult {
    const options = Object.entries(this.options.value ?? {}).map(
      ([name, value]) => `${name} ${value}`,
    );
    return html`<h2>${this.model.value?.name} <small>${options.join(', ')}</small></h2>
      <div class="scroller" tabindex="0">
        <table>
          <caption>
            How true this replica is
          </caption>
          ${this.model.value?.fidelity.map(
            ({ subject, standing, note }) =>
              html`<tr>
                <th scope="row">${subject}</th>
                <td class="standing">${standing}</td>
                <td>${note}</td>
              </tr>`,
          )}
        </table>
      </div>`;
  }
}

customElements.define('univac-about', AboutPane);
