// A named snapshot as a file: the whole room of one machine, as gzipped MessagePack.
import { createGunzip, gunzipSync, gzipSync } from 'node:zlib';
import { InputError } from '../../machines/basics/errors.ts';
import { checkSize, REEL_LIMIT, SNAPSHOT_MEMORY } from '../../machines/basics/limits.ts';
import { isRecord } from '../../machines/basics/shape.ts';
import type { StationSnapshot } from '../../machines/operator/station-snapshot.ts';
import { Allowance, BoundedDecoder } from '../../machines/protocol/bounded-decoder.ts';
import { fromBytes, toBytes } from '../../machines/protocol/codec.ts';

export const SNAPSHOT_EXTENSION = 'snapshot';
const SIGNATURE = 'UNIVAC Workstation snapshot';
const VERSION = 1;

const UNPACKED_LIMIT = { bytes: REEL_LIMIT.bytes, what: 'an unpacked snapshot' };
const PIECE = 1024 * 1024;

export function writeSnapshotFile(station: StationSnapshot): Uint8Array {
  return gzipSync(toBytes({ signature: SIGNATURE, version: VERSION, station }));
}

function stationIn(file: unknown): unknown {
  if (!isRecord(file) || file.signature !== SIGNATURE || typeof file.version !== 'number')
    throw new InputError('is not a snapshot, or is damaged');
  if (file.version > VERSION) throw new InputError('is a snapshot from a newer release');
  return file.station;
}

async function sketchOf(bytes: Uint8Array): Promise<unknown> {
  const decoder = new BoundedDecoder(new Allowance(SNAPSHOT_MEMORY), true);
  let size = 0;
  for await (const piece of createGunzip({ chunkSize: PIECE }).end(bytes)) {
    size += (piece as Uint8Array).length;
    checkSize(size, UNPACKED_LIMIT);
    decoder.feed(piece as Uint8Array);
  }
  return decoder.finish();
}

/** The station, without the contents of its tapes and long decks. It is safe for any file. */
export async function sketchSnapshotFile(bytes: Uint8Array): Promise<unknown> {
  const file = await sketchOf(bytes).catch((error: Error) => {
    const cause = error instanceof InputError ? `: ${error.message.replace(/^is /, 'it is ')}` : '';
    throw new InputError(`is not a snapshot, or is damaged${cause}`);
  });
  return stationIn(file);
}

/** Only for a file that has passed its trial. */
export function readSnapshotFile(bytes: Uint8Array): unknown {
  return stationIn(fromBytes(gunzipSync(bytes, { maxOutputLength: UNPACKED_LIMIT.bytes })));
}
