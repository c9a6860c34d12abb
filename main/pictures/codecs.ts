// JPEG and PNG, through MozJPEG and Rust's png as WebAssembly.
import jpegDecoder from '@jsquash/jpeg/codec/dec/mozjpeg_dec.js';
import jpegCode from '@jsquash/jpeg/codec/dec/mozjpeg_dec.wasm?bytes';
import * as png from '@jsquash/png/codec/pkg/squoosh_png.js';
import pngCode from '@jsquash/png/codec/pkg/squoosh_png_bg.wasm?bytes';
import { InputError } from '../../machines/basics/errors.ts';
import { checkedHeader, upright } from '../../machines/media/pictures/header.ts';
import type { Picture } from '../../machines/media/pictures/picture.ts';

export interface Decoded {
  readonly picture: Picture;
  readonly cautions: readonly string[];
}

/** Each picture has a decoder of its own, because WebAssembly never gives memory back. */
async function decodeJpeg(bytes: Uint8Array, complaints: string[]): Promise<Picture> {
  const printErr = (complaint: string): void => void complaints.push(complaint);
  const decoder = await jpegDecoder({ wasmBinary: jpegCode.buffer, printErr });
  return decoder.decode(bytes, false);
}

/** Where a card has been cut out of its picture, the holes are transparent. */
function onBlack(picture: Picture): Picture {
  const { data } = picture;
  for (let opacity = 3; opacity < data.length; opacity += 4) {
    if (data[opacity] === 255) continue;
    for (let at = opacity - 3; at < opacity; at++) data[at] = (data[at]! * data[opacity]!) / 255;
    data[opacity] = 255;
  }
  return picture;
}

function decodePng(bytes: Uint8Array): Picture {
  png.initSync(pngCode);
  return onBlack(png.decode(bytes));
}

export async function decodePicture(bytes: Uint8Array): Promise<Decoded> {
  const { kind, orientation } = checkedHeader(bytes);
  const complaints: string[] = [];
  try {
    const picture = kind === 'JPEG' ? await decodeJpeg(bytes, complaints) : decodePng(bytes);
    const losses = complaints.filter((each) => /premature|bad |instead of/i.test(each));
    const cautions = losses.slice(0, 1).map((loss) => `part of the picture is damaged (${loss})`);
    return { picture: upright(picture, orientation), cautions };
  } catch {
    const cause = complaints.length > 0 ? ` (${complaints.at(-1)})` : '';
    throw new InputError(`is a ${kind} picture that is damaged or cannot be decoded${cause}`);
  }
}

export function encodePng({ data, width, height }: Picture): Uint8Array {
  png.initSync(pngCode);
  return png.encode(new Uint8Array(data.buffer, data.byteOffset, data.length), width, height, 8);
}
