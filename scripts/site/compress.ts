import { writeFile } from 'node:fs/promises';
import path from 'node:path';
import { promisify } from 'node:util';
import zlib from 'node:zlib';
import type { Plugin } from 'vite';

/** By the ending that a server looks for. Both are at their best, which is too slow for each request. */
export const ENCODINGS = {
  br: (content: string | Uint8Array) => promisify(zlib.brotliCompress)(content),
  gz: (content: string | Uint8Array) => promisify(zlib.gzip)(content, { level: 9 }),
};

/** Writes a compressed copy of each kind beside each script and style sheet. */
export function compress(): Plugin {
  return {
    name: 'compress',
    async writeBundle({ dir = '' }, bundle) {
      const files = Object.values(bundle).filter(({ fileName }) => /\.(js|css)$/.test(fileName));
      await Promise.all(
        files.flatMap((file) =>
          Object.entries(ENCODINGS).map(async ([ending, encode]) => {
            const encoded = await encode(file.type === 'chunk' ? file.code : file.source);
            await writeFile(path.join(dir, `${file.fileName}.${ending}`), encoded);
          }),
        ),
      );
    },
  };
}
