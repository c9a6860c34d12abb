// The pictures under review, and the user's corrections to them.
import { BehaviorSubject } from 'rxjs';
import { counted } from '../../machines/basics/words.ts';
import { widthOf } from '../../machines/media/cards/card.ts';
import { baseName, compareNames } from '../../machines/media/file-names.ts';
import { type CardReading, doubtsOf } from '../../machines/media/pictures/reading.ts';
import type { PicturePush } from '../../machines/protocol/pictures.ts';
import { isAgreed } from '../app/question.ts';
import { ask, pushes$ } from '../host/client.ts';
import { attempt, complain, pane$ } from '../host/state.ts';

const MOST_DOUBTS_LISTED = 6;

/** A card, or a picture in which none has been read. */
export interface Entry {
  readonly id: number;
  readonly picture: number;
  readonly name: string;
  readonly reading?: CardReading;
  /** About the picture as a whole. */
  readonly cautions: readonly string[];
}

export interface Review {
  readonly names: readonly string[];
  readonly picturesRead: number;
  /** The files that came with the pictures. */
  readonly others: number;
  /** In the order of the deck. */
  readonly entries: readonly Entry[];
}

const NO_REVIEW: Review = { names: [], picturesRead: 0, others: 0, entries: [] };
export const review$ = new BehaviorSubject(NO_REVIEW);
let nextId = 0;

function take(message: PicturePush): void {
  const review = review$.value;
  if (message.push === 'pictures') {
    const names = [...review.names, ...message.names];
    review$.next({ ...review, names, others: review.others + message.others });
    return pane$.next({ show: 'pictures' });
  }
  const { picture, reading } = message;
  const name = review.names[picture];
  if (name === undefined) return;
  const entry = (): Entry => ({ id: nextId++, picture, name, cautions: reading.cautions });
  const found = reading.cards.map((card) => ({ ...entry(), reading: card }));
  const entries = [...review.entries, ...(found.length > 0 ? found : [entry()])];
  entries.sort((first, second) => compareNames(first.name, second.name));
  review$.next({ ...review, entries, picturesRead: review.picturesRead + 1 });
}

pushes$.subscribe((message) => {
  if (message.push === 'pictures' || message.push === 'picture') take(message);
});

export function changeEntries(change: (entry: Entry) => Entry | []): void {
  review$.next({ ...review$.value, entries: review$.value.entries.flatMap(change) });
}

export function setReading(id: number, reading: CardReading): void {
  changeEntries((entry) => {
    if (entry.id !== id) return entry;
    // The reason why a picture was refused no longer holds.
    return { ...entry, reading, cautions: entry.reading ? entry.cautions : [] };
  });
}

export function doubtsAbout({ reading, cautions }: Entry): string[] {
  return [...cautions, ...(reading ? doubtsOf(reading) : [])];
}

function close(): void {
  review$.next(NO_REVIEW);
  if (pane$.value?.show === 'pictures') pane$.next(undefined);
}

export async function discardReview(): Promise<void> {
  await attempt('discardPictures', {});
  close();
}

function mayLeaveDoubts(entries: readonly Entry[]): Promise<boolean> | true {
  let number = 0;
  const doubts = entries.flatMap((entry) => {
    const name = baseName(entry.name);
    const place = entry.reading ? `Card ${++number} (${name})` : `${name} is left out`;
    return doubtsAbout(entry).map((doubt) => `${place}: ${doubt}`);
  });
  if (doubts.length === 0) return true;
  const unlisted = doubts.length - MOST_DOUBTS_LISTED;
  return isAgreed({
    title: 'Use the cards as they are?',
    text: 'These have not been checked:',
    points: [
      ...doubts.slice(0, MOST_DOUBTS_LISTED),
      ...(unlisted > 0 ? [`and ${counted(unlisted, 'more doubt')}`] : []),
    ],
    action: 'Use them anyway',
  });
}

export async function acceptReview(): Promise<void> {
  const { entries } = review$.value;
  const cards = entries.flatMap(({ reading }) => (reading ? [reading.card] : []));
  const misfit = cards.findIndex((card) => widthOf(card) !== widthOf(cards[0]));
  if (misfit >= 0) {
    const widths = `${cards[misfit]!.length} columns and card 1 has ${cards[0]!.length}`;
    return complain(`Card ${misfit + 1} has ${widths}. Leave one kind out.`);
  }
  if (await mayLeaveDoubts(entries)) await ask('acceptPictures', { cards }).then(close, complain);
}
