// The input-output instructions, and the interlaces between the drum and the units' buffers.
import type { Controls } from '../../../core/controls.ts';
import type { Scheduler } from '../../../core/scheduler.ts';
import type { PartStates } from '../../../core/snapshot.ts';
import type { Unit } from '../../../core/unit.ts';
import { isBlank } from '../../../media/cards/card.ts';
import { Undefined } from '../processor/arithmetic.ts';
import { cardOfWords, printedText, wordsOfCard } from './card-words.ts';
import { type CardImage, type Interlace, PRINT_INTERLACE } from './interlaces.ts';
import type { Profile, Transfer } from '../processor/profiles.ts';
import { ADDRESS_OF_FIELD, bandOf, Register, type Storage, WORDS } from '../processor/storage.ts';
import { ALL_ONES, DIGIT_NAMES, digitText, type Word } from '../processor/word.ts';
import { DrumPrinter } from './printer.ts';
import { ReadPunch } from './read-punch.ts';
import { HighSpeedReader, type Images, type ReaderWiring } from './reader.ts';
import { Synchroniser } from './synchroniser.ts';

const TAPE_TRANSFERS: Readonly<Record<string, Transfer>> = {
  TBL: [198, 205, 205],
  TBU: [48, 205, 205],
};

/** A test answers "yes" to go to m. An abnormal condition is treated as overflow. */
export type Answer = 'done' | 'yes' | 'abnormal';

function yesIf(condition: boolean): Answer {
  return condition ? 'yes' : 'done';
}

/** The value of one digit of m, counted from the right. A non-numeric digit gives NaN. */
function digitOf(mField: number, place: number): number {
  return Number(DIGIT_NAMES[(mField >> (4 * place)) & 15]);
}

function checkedDigit(mField: number, place: number, highest = 9): number {
  const digit = digitOf(mField, place);
  if (digit <= highest) return digit;
  throw new Undefined(`${digitText(mField).slice(-4)} is no m for this instruction`);
}

function bandIn(mField: number): number {
  for (const place of [2, 3]) checkedDigit(mField, place);
  return bandOf(ADDRESS_OF_FIELD[mField & 0xff00]! % WORDS);
}

/** The tens are the low three bits of their digit, so 50 to 79 need a non-numeric one. */
function linesIn(mField: number): number {
  return 10 * ((mField >> 4) & 7) + checkedDigit(mField, 0);
}

export class Equipment {
  readonly reader: HighSpeedReader;
  readonly punch: ReadPunch;
  readonly printer: DrumPrinter;
  readonly tapes: Synchroniser;
  readonly units: Readonly<Record<string, Unit>>;
  private readonly transfers: Readonly<Record<string, Transfer>>;

  constructor(
    private readonly profile: Profile,
    private readonly storage: Storage,
    parts: { scheduler: Scheduler; controls: Controls; wiring: ReaderWiring; tapes: number },
  ) {
    const { scheduler, controls, wiring } = parts;
    const { width } = profile.coding.cardCode;
    this.transfers = { ...TAPE_TRANSFERS, ...profile.transfers };
    this.reader = new HighSpeedReader(scheduler, width, wiring);
    this.punch = new ReadPunch(scheduler, controls, width);
    this.printer = new DrumPrinter(scheduler);
    this.tapes = new Synchroniser(scheduler, controls, parts.tapes);
    this.units = {
      ...this.reader.units,
      ...this.punch.units,
      printer: this.printer.unit,
      ...Object.fromEntries(this.tapes.drives.map((drive, index) => [`tape${index + 1}`, drive])),
    };
  }

  holdsUp(mnemonic: string, mField: number): boolean {
    switch (mnemonic) {
      case 'HBU':
        return this.reader.state.buffer === null;
      case 'RBU':
        return this.punch.state.buffer === null;
      case 'RCC':
        return this.punch.isMoving;
      case 'PRN':
      case 'PFD':
        return !this.printer.isFree;
      case 'TBL':
      case 'TBU':
        return this.tapes.isBusy;
      case 'TRD':
      case 'TWR':
      case 'TRW':
        return this.tapes.isBusy || (this.tapes.drive(digitOf(mField, 2))?.isMoving ?? false);
      default:
        return false;
    }
  }

  transferOf(mnemonic: string, mField: number): { level: number; wordTimes: number } | undefined {
    const transfer = this.transfers[mnemonic];
    return transfer && { level: transfer[0], wordTimes: transfer[this.translates(mField) ? 2 : 1] };
  }

  perform(mnemonic: string, mField: number): Answer {
    const { reader, punch, printer, tapes, profile } = this;
    switch (mnemonic) {
      case 'HCC':
        return this.feed();
      case 'HBT':
        return yesIf(reader.state.buffer !== null);
      case 'RBT':
        return yesIf(punch.state.buffer !== null);
      case 'PBT':
        return yesIf(printer.isFree);
      case 'TBT':
      case 'TST':
        return yesIf(!tapes.isBusy);
      case 'HBU':
        return this.unloadCards(mField, profile.cards.reader, () => reader.unload());
      case 'RBU':
        return this.unloadCards(mField, profile.cards.readPunch, () => punch.unload());
      case 'RCC':
        return this.punchCard(mField);
      case 'PRN':
      case 'PFD':
        return this.usePrinter(mField, mnemonic === 'PRN');
      case 'HSS':
        reader.state.stacker = checkedDigit(mField, 2, 2);
        break;
      case 'RSS':
        punch.select();
        break;
      case 'TBL':
        tapes.load(this.storage, bandIn(mField));
        break;
      case 'TBU':
        tapes.unload(this.storage, bandIn(mField));
        break;
      default:
        return this.moveTape(mnemonic, mField) ? 'done' : 'abnormal';
    }
    return 'done';
  }

  parts(): PartStates {
    return {
      ...this.reader.parts(),
      ...this.punch.parts(),
      ...this.printer.parts(),
      ...this.tapes.parts(),
    };
  }

  private translates(mField: number): boolean {
    return this.profile.isLater && (mField & 1) === 1;
  }

  private pickUp(band: number, interlace: Interlace): Word[][] {
    return interlace.map((levels) => levels.map((level) => this.storage.read(band + level)));
  }

  private feed(): Answer {
    const { reader } = this;
    if (reader.state.isFeedAsked) return 'yes';
    if (reader.isEmpty) return 'abnormal';
    reader.feed();
    return 'done';
  }

  private unloadCards(mField: number, images: readonly CardImage[], unload: () => Images): Answer {
    const [band, translates] = [bandIn(mField), this.translates(mField)];
    unload().forEach((card, station) => {
      const words = card && wordsOfCard(this.profile, card, translates);
      images[station]![translates ? 'translated' : 'plain'].forEach((levels, index) =>
        levels.forEach((level, part) =>
          this.storage.write(band + level, words ? words[index]![part]! : ALL_ONES),
        ),
      );
    });
    return 'done';
  }

  private punchCard(mField: number): Answer {
    const { punch, profile } = this;
    const translates = this.translates(mField);
    const words = this.pickUp(
      bandIn(mField),
      profile.cards.punch[translates ? 'translated' : 'plain'],
    );
    const holes = cardOfWords(profile, words, translates);
    if (punch.isEmpty) return 'abnormal';
    if (!punch.hasCardToPunch && !isBlank(holes))
      throw new Undefined(
        "there is no card to punch; press the read-punch unit's FEED until one is at the dies",
      );
    punch.cycle(holes);
    return 'done';
  }

  private usePrinter(mField: number, prints: boolean): Answer {
    const { printer, storage } = this;
    const lines = linesIn(mField);
    if (printer.unit.isPaperLow) return 'abnormal';
    if (prints) {
      const words = this.pickUp(bandIn(mField), PRINT_INTERLACE);
      printer.print(lines, words.map((pair) => printedText(this.profile.coding, pair)).join(''));
      for (const register of [Register.A, Register.X]) storage.write(register, 0);
    } else printer.unit.space(lines);
    return 'done';
  }

  private moveTape(mnemonic: string, mField: number): boolean {
    const { tapes } = this;
    const drive = tapes.drive(checkedDigit(mField, 2));
    const mode = checkedDigit(mField, 1);
    if (!drive?.state.isLoaded) return false;
    if (mnemonic === 'TRD') return tapes.read(drive, mode >= 5, checkedDigit(mField, 0) >= 5);
    if (mnemonic === 'TWR') return tapes.write(drive, mode >= 5);
    drive.rewind(mode === 2);
    return true;
  }
}
