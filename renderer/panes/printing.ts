// A real printer, through the system's dialog: each form becomes a landscape page.
import { messageOf } from '../../machines/basics/errors.ts';
import { formCount } from '../../machines/media/paper/listing.ts';
import { html, nothing, render } from 'lit';
import type { Place } from '../../machines/protocol/messages.ts';
import { range } from '../component.ts';
import { desktop } from '../host/desktop.ts';
import { attempt, complain } from '../host/state.ts';
import { form } from './form.ts';

/** Past this the browser's print preview stalls. */
const MOST_FORMS = 500;

export async function printListing(place: Place): Promise<void> {
  const { medium } = (await attempt('read', { place, from: 0, to: Number.MAX_SAFE_INTEGER })) ?? {};
  if (medium?.kind !== 'listing') return;
  if (medium.strikes.length === 0) return complain('Nothing has been printed yet.');
  if (formCount(medium) > MOST_FORMS) {
    return complain(
      `This listing is over the limit of ${MOST_FORMS} forms for printing. Save it as a PDF and print that.`,
    );
  }
  const sheets = document.getElementById('print-sheets')!;
  render(html`${range(formCount(medium)).map((index) => form(medium, index))}`, sheets);
  const clear = (): void => void render(nothing, sheets);
  await document.fonts.load('1em "DejaVu Mono"');
  if (!desktop) {
    window.addEventListener('afterprint', clear, { once: true });
    return window.print();
  }
  const failure = await desktop.print().catch(messageOf);
  clear();
  if (failure)
    complain(`The listing was not printed: ${failure}. Save it as a PDF and print that.`);
}
