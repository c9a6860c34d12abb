// The review of dropped pictures. The host keeps the files, and the window keeps the corrections.
import type { Card } from '../media/cards/card.ts';
import type { Corners, Point } from '../media/pictures/geometry.ts';
import type { Picture } from '../media/pictures/picture.ts';
import type { CardReading, PictureReading } from '../media/pictures/reading.ts';

/** The inches of ground that are shown round a straightened card. */
export const VIEW_BORDER = 0.3;

export interface PictureView extends Picture {
  /** The size of the picture that it was made from. */
  readonly whole: Point;
}

export interface PictureRequests {
  /** The card within the corners, straightened; without corners, the whole picture, reduced. */
  viewPicture: [{ picture: number; corners?: Corners | undefined }, PictureView];
  readCorners: [{ picture: number; corners: Corners }, CardReading];
  /** The pictures that are not yet read are given up. */
  stopPictures: [object, void];
  discardPictures: [object, void];
  /** Delivers the cards as a deck, with whatever else was dropped, and ends the review. */
  acceptPictures: [{ cards: Card[] }, void];
}

export type PicturePush =
  /** They join the review, and are numbered on from those already in it. */
  | { readonly push: 'pictures'; readonly names: readonly string[]; readonly others: number }
  /** A picture that was refused has no cards, and the reason as its caution. */
  | { readonly push: 'picture'; readonly picture: number; readonly reading: PictureReading };
