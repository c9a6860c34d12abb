// Plain data to bytes and back, for messages and for the workspace: MessagePack, with typed arrays.
import { decode, encode, ExtensionCodec } from '@msgpack/msgpack';

/**
 * By extension type. The numbers are stored in workspaces, and the elements in the little-endian
 * order of every computer that Electron runs on.
 */
export const ARRAY_KINDS = new Map<
  number,
  Uint16ArrayConstructor | Int32ArrayConstructor | Float64ArrayConstructor
>([
  [1, Uint16Array],
  [2, Int32Array],
  [3, Float64Array],
]);

const extensionCodec = new ExtensionCodec();

for (const [type, ArrayKind] of ARRAY_KINDS) {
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

/** For messages. What comes from a file goes through a BoundedDecoder. */
export function fromBytes(bytes: Uint8Array): unknown {
  // A view, not a Node Buffer, whose `slice` would not copy.
  return decode(new Uint8Array(bytes.buffer, bytes.byteOffset, bytes.length), { extensionCodec });
}
