const PIECE_BYTES = 65_536;

/** Builds a file whose length is not known beforehand. */
export class ByteWriter {
  private buffer = new Uint8Array(4096);
  length = 0;

  bytes(bytes: ArrayLike<number>): void {
    const needed = this.length + bytes.length;
    if (needed > this.buffer.length) {
      const larger = new Uint8Array(Math.max(needed, this.buffer.length * 2));
      larger.set(this.buffer);
      this.buffer = larger;
    }
    this.buffer.set(bytes, this.length);
    this.length = needed;
  }

  littleEndian(value: number, size: 1 | 2 | 4): void {
    this.bytes([value, value >>> 8, value >>> 16, value >>> 24].slice(0, size));
  }

  /** Gives what has been written, and begins again. */
  finish(): Uint8Array {
    const written = this.buffer.slice(0, this.length);
    this.length = 0;
    return written;
  }
}

/** A file in pieces of a size worth writing. `begin` gives the function that adds each item. */
export function* writtenInPieces<Item>(
  items: Iterable<Item>,
  begin: (output: ByteWriter) => (item: Item, index: number) => void,
): Generator<Uint8Array> {
  const output = new ByteWriter();
  const write = begin(output);
  let index = 0;
  for (const item of items) {
    write(item, index++);
    if (output.length >= PIECE_BYTES) yield output.finish();
  }
  yield output.finish();
}

export function encodedInPieces(texts: Iterable<string>): Generator<Uint8Array> {
  const encoder = new TextEncoder();
  return writtenInPieces(texts, (output) => (text) => output.bytes(encoder.encode(text)));
}

export function joinBytes(pieces: readonly Uint8Array[]): Uint8Array {
  if (pieces.length === 1) return pieces[0]!;
  const whole = new Uint8Array(pieces.reduce((length, piece) => length + piece.length, 0));
  pieces.reduce((offset, piece) => (whole.set(piece, offset), offset + piece.length), 0);
  return whole;
}

export function littleEndianAt(bytes: Uint8Array, offset: number, size: 2 | 4): number {
  let value = 0;
  for (let index = size - 1; index >= 0; index--) value = value * 256 + bytes[offset + index]!;
  return value;
}

export function asciiBytes(text: string): number[] {
  return Array.from(text, (character) => character.charCodeAt(0));
}

export function startsWith(bytes: Uint8Array, magic: string): boolean {
  return asciiBytes(magic).every((byte, index) => bytes[index] === byte);
}

export function countOf(bytes: Uint8Array, matches: (byte: number) => boolean): number {
  return bytes.reduce((count, byte) => (matches(byte) ? count + 1 : count), 0);
}
