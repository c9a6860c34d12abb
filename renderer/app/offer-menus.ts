// The offers that stand in a menu, such as "Use as data for…".
import { html, type TemplateResult } from 'lit';
import type { Offer } from '../../machines/protocol/messages.ts';

/** `button` draws one offer. A menu opens in place, so that its keys are those of the page. */
export function offerMenus(
  offers: readonly Offer[],
  button: (offer: Offer) => TemplateResult,
): TemplateResult[] {
  const menus = new Set(offers.flatMap(({ menu }) => menu ?? []));
  return Array.from(
    menus,
    (name) =>
      html`<details class="offer-menu">
        <summary>${name}</summary>
        <div>${offers.filter(({ menu }) => menu === name).map(button)}</div>
      </details>`,
  );
}
