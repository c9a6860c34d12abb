// The only host facilities that the machines use. Node and browsers both have them.

declare class TextDecoder {
  constructor(encoding?: string, options?: { fatal?: boolean; ignoreBOM?: boolean });
  decode(bytes: Uint8Array, options?: { stream: boolean }): string;
}

declare class TextEncoder {
  encode(text: string): Uint8Array;
}
