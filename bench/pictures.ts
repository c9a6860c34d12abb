// How truly synthetic photographs of cards are read, and what a large one costs.
import { mkdtempSync, readFileSync, rmSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import jpegEncoder from '@jsquash/jpeg/codec/enc/mozjpeg_enc.js';
import { defaultOptions } from '@jsquash/jpeg/meta.js';
import { messageOf } from '../machines/basics/errors.ts';
import type { Picture } from '../machines/media/pictures/picture.ts';
import { doubtsOf } from '../machines/media/pictures/reading.ts';
import { photograph } from '../machines/media/pictures/testing/photographs.ts';
import { PACKAGE_ROOT } from '../main/paths.ts';
import { PictureThread } from '../main/pictures/picture-thread.ts';
import { usageOf } from './files.ts';
import { type Measure, measure } from './measure.ts';

const ENCODER = join(PACKAGE_ROOT, 'node_modules/@jsquash/jpeg/codec/enc/mozjpeg_enc.wasm');
const encoder = await jpegEncoder({ wasmBinary: new Uint8Array(readFileSync(ENCODER)).buffer });

/** As a camera would write it: in one scan, with the standard's own tables. */
function asJpeg({ data, width, height }: Picture, quality: number): Uint8Array {
  const options = {
    ...defaultOptions,
    quality,
    baseline: true,
    progressive: false,
    quant_table: 0,
  };
  return encoder.encode(new Uint8Array(data), width, height, options);
}

export async function largePicture(): Promise<Measure[]> {
  const folder = mkdtempSync(join(tmpdir(), 'univac-bench-'));
  try {
    const { picture } = photograph(1, { size: 4000, blur: 0.004, noise: 4 });
    writeFileSync(join(folder, 'card.jpg'), asJpeg(picture, 90));
    const runs = [];
    for (let run = 0; run < 3; run++) runs.push(await usageOf(folder, 'cards show card.jpg'));
    const [seconds, processor] = [
      runs.map((run) => run.seconds),
      runs.map((run) => run.processorSeconds),
    ];
    return [
      measure('A 12-megapixel JPEG shown, best of three', Math.min(...seconds), 's', { under: 2 }),
      measure('The same, processor time of all threads', Math.min(...processor), 's'),
      measure(
        'The same, peak resident memory',
        Math.max(...runs.map((run) => run.megabytes)),
        'MB',
        { under: 400 },
      ),
    ];
  } finally {
    rmSync(folder, { recursive: true });
  }
}

interface Trial {
  readonly isExact: boolean;
  /** Once the user has said which side is seen, where the reader asked. */
  readonly isExactWhenTold: boolean;
  readonly isAsked: boolean;
  readonly warnings: readonly string[];
}

async function trial(thread: PictureThread, seed: number): Promise<Trial> {
  const { scene, picture } = photograph(seed);
  const bytes = asJpeg(picture, scene.jpegQuality);
  try {
    const { cards, cautions } = await thread.ask('read', { bytes });
    const isAsked = cards.some(({ isSettled }) => !isSettled);
    const face = scene.isFaceDown ? 'down' : 'up';
    const told = isAsked ? (await thread.ask('read', { bytes, face })).cards : cards;
    const isRight = (read: typeof cards): boolean =>
      read.length === 1 && read[0]!.card === scene.card;
    const warnings = [...cautions, ...cards.flatMap(doubtsOf)];
    return { isExact: isRight(cards), isExactWhenTold: isRight(told), isAsked, warnings };
  } catch (error) {
    return { isExact: false, isExactWhenTold: false, isAsked: false, warnings: [messageOf(error)] };
  }
}

export async function photographTrial(
  count: number,
  first: number,
  note: (line: string) => void,
): Promise<Measure[]> {
  const thread = new PictureThread();
  const trials: Trial[] = [];
  for (let seed = first; seed < first + count; seed++) {
    trials.push(await trial(thread, seed));
    const { isExact, warnings } = trials.at(-1)!;
    if (!isExact) note(`Seed ${seed} is misread: ${warnings.join('; ') || 'WITH NO WARNING'}`);
    if (trials.length % 25 === 0) note(`${trials.length} of ${count} read`);
  }
  thread.stop();
  const share = (test: (each: Trial) => boolean): number =>
    (100 * trials.filter(test).length) / count;
  const silent = trials.filter(({ isExact, warnings }) => !isExact && warnings.length === 0);
  return [
    measure(
      `Of ${count} photographs, exact with no help`,
      share((each) => each.isExact),
      '%',
      { over: 99 },
    ),
    measure(
      'Exact once told which side is seen, where it asks',
      share((each) => each.isExactWhenTold),
      '%',
      { over: 99 },
    ),
    measure('Wrong with no warning', silent.length, 'cards', { under: 1 }),
    measure(
      'Asked which way round',
      share((each) => each.isAsked),
      '%',
    ),
    measure(
      'With any other warning',
      share((each) => each.warnings.length > Number(each.isAsked)),
      '%',
    ),
  ];
}
