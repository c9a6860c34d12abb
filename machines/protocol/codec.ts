// Plain data to bytes and back, for messages and for the workspace: MessagePack, with typed arrays.
import { decode, encode, ExtensionCodec } from '@msgpack/msgpack';

const extensionCodec = new ExtensionCodec();

// The numbers are stored in workspaces, and the elements in the little-endian order of every
// computer that Electron runs on.
for (const [type, ArrayKind] of [
  [1, Uint16Array],
  [2, Int32Array],
  [3, Float64Array],
] as const) {
  extensionCodec.register({
    type,
    encode: (value) =>
      value instanceof ArrayKind
        ? new Uint8Array(value.buffer, value.byteOffset, value.byteLength)
        : null,
    decode: (bytes) => new ArrayKind(new Uint8Array(bytes).buffer),
  });
}

export function toBytes(value: unknown): Uint8Array<ArrayBuffer> {
  return encode(value, { extensionCodec, ignoreUndefined: true }).slice();
}

export function fromBytes(bytes: Uint8Array): unknown {
  // A view, not a Node Buffer, whose `slice` would not copy.
  return decode(new Uint8Array(bytes.buffer, bytes.byteOffset, bytes.length), { extensionCodec });
}
