import { decompress } from 'fzstd';
import type { Packed } from '../protocol.ts';

type Unpacked<Name extends string> = Record<Name, Promise<Uint8Array<ArrayBuffer>>>;

/** Fetches and unpacks the files side by side. `onProgress` is given the share that has arrived. */
export function download<Name extends string>(
  site: string,
  files: Record<Name, Packed>,
  onProgress: (share: number) => void,
): Unpacked<Name> {
  const wanted = Object.entries<Packed>(files);
  const total = wanted.reduce((sum, [, { bytes }]) => sum + bytes, 0);
  let arrived = 0;

  async function unpack({ path }: Packed): Promise<Uint8Array<ArrayBuffer>> {
    const response = await fetch(site + path);
    if (!response.ok || !response.body) throw new Error(`HTTP ${response.status}`);
    const count = new TransformStream<Uint8Array<ArrayBuffer>, BufferSource>({
      transform(chunk, stream) {
        onProgress((arrived += chunk.length) / total);
        stream.enqueue(chunk);
      },
    });
    const packed = await new Response(response.body.pipeThrough(count)).arrayBuffer();
    return decompress(new Uint8Array(packed)) as Uint8Array<ArrayBuffer>;
  }

  const downloads = wanted.map(([name, file]) => {
    const bytes = unpack(file).catch((cause: unknown) => {
      throw new Error(`${file.path} could not be downloaded. Check your connection.`, { cause });
    });
    // Only the first failure is awaited.
    bytes.catch(() => {});
    return [name, bytes];
  });
  return Object.fromEntries(downloads) as Unpacked<Name>;
}
