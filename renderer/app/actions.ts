// What buttons and menus do.
import type { MediumKind } from '../../machines/media/medium.ts';
import type { Speed } from '../../machines/protocol/frame.ts';
import type { MenuCommand, Place, UnitPlace } from '../../machines/protocol/messages.ts';
import {
  attempt,
  camera$,
  currentFrame,
  currentMachine,
  isInHall$,
  isMuted$,
  pane$,
  setMuted,
  shelf$,
  showMachine,
} from '../host/state.ts';
import { printListing } from '../panes/printing.ts';
import { saveFile } from '../panes/saving.ts';
import { startExhibit } from './exhibit.ts';

/** The printer's paper; or, while that is blank, the paper of a typewriter that only prints. */
export function printerPaper(): UnitPlace {
  const { printer, typewriter } = currentFrame()?.units ?? {};
  const isBlank = printer?.kind === 'printer' && printer.strikeCount === 0;
  const unit =
    isBlank && typewriter?.kind === 'typewriter' && typewriter.cycles > 0
      ? 'typewriter'
      : 'printer';
  return { machine: currentMachine(), unit, side: 'output' };
}

export function showMedium(kind: MediumKind, place: Place): void {
  pane$.next({ show: kind, place });
}

export function kindOnUnit(unit: string): MediumKind {
  const kind = currentFrame()?.units[unit]?.kind;
  if (kind === 'printer' || kind === 'typewriter') return 'listing';
  if (kind === 'paper-reader' || kind === 'paper-punch') return 'paper-tape';
  return kind === 'tape' || kind === 'drum' ? 'reel' : 'deck';
}

export function takesMedia(unit: string): boolean {
  return kindOnUnit(unit) !== 'listing' && currentFrame()?.units[unit]?.kind !== 'paper-punch';
}

/** The units that can be typed at. One that the computer is listening to comes first. */
export function keyboards(): string[] {
  const units = Object.entries(currentFrame()?.units ?? {}).flatMap(([unit, view]) =>
    view.kind === 'typewriter' && view.hasKeyboard
      ? [{ unit, rank: view.isListening ? 0 : 1 }]
      : [],
  );
  return units.toSorted((a, b) => a.rank - b.rank).map(({ unit }) => unit);
}

export function openTypewriter(unit = keyboards()[0]): void {
  if (!unit) return;
  camera$.next(unit);
  pane$.next({ show: 'typewriter', unit });
}

export function typeKeys(text: string, unit?: string): void {
  void attempt('type', { machine: currentMachine(), text, unit });
}

export function setSpeed(speed: Speed): void {
  void attempt('setSpeed', { machine: currentMachine(), speed });
}

export function demonstrate(isOn: boolean): void {
  void attempt('demonstrate', { machine: currentMachine(), isOn });
}

/** Goes on with the deck that is open, if it can be edited, or else starts a new one. */
export async function openKeypunch(): Promise<void> {
  const pane = pane$.value;
  const isEditing = pane?.show === 'deck' && 'shelf' in pane.place;
  const unused = shelf$.value.find(({ kind, length }) => kind === 'deck' && length === 0);
  const open = isEditing ? pane.place : unused && { shelf: unused.id };
  const place = open ?? (await attempt('newDeck', { name: 'New deck' }));
  if (place) pane$.next({ show: 'deck', place, withKeypunch: true });
}

function listingInView(): Place {
  return pane$.value?.show === 'listing' ? pane$.value.place : printerPaper();
}

export function obey(command: MenuCommand): void {
  const [verb, argument = ''] = command.split(':');
  if (verb !== 'speed' && verb !== 'mute') isInHall$.next(verb === 'hall');
  if (verb === 'hall') return;
  if (verb === 'exhibit') return startExhibit();
  if (
    command === 'library' ||
    command === 'shelf' ||
    command === 'about' ||
    command === 'workbench'
  )
    pane$.next({ show: command });
  else if (verb === 'listing') showMedium('listing', printerPaper());
  else if (verb === 'save-listing')
    void saveFile(listingInView(), 'listing.pdf', { format: 'pdf' });
  else if (verb === 'print-listing') void printListing(listingInView());
  else if (verb === 'keypunch') void openKeypunch();
  else if (verb === 'mute') setMuted(!isMuted$.value);
  else if (verb === 'speed') setSpeed(argument as Speed);
  else void showMachine(argument);
}
