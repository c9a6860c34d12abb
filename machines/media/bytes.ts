/** Builds a file whose length is not known beforehand. */
export class ByteWriter {
  private buffer = new Uint8Array(4096);
  private length = 0;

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
    this.bytes(Array.from({ length: size }, (_, index) => (value >>> (8 * index)) & 0xff));
  }

  finish(): Uint8Array {
    return this.buffer.slice(0, this.length);
  }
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
