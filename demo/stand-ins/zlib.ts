// What the worker needs of `node:zlib`.
import { type DeflateOptions, deflateSync, inflateSync } from 'fflate';

type Options = Pick<DeflateOptions, 'level' | 'dictionary'>;

export function deflateRawSync(data: Uint8Array | string, options: Options = {}): Buffer {
  return Buffer.from(deflateSync(Buffer.from(data), options));
}

export function inflateRawSync(data: Uint8Array, { dictionary }: Options = {}): Buffer {
  return Buffer.from(inflateSync(data, { dictionary }));
}
