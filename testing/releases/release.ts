import { mkdirSync, readdirSync, readFileSync, writeFileSync } from 'node:fs';
import path from 'node:path';
import { gunzipSync, gzipSync } from 'node:zlib';
import { fromJson, type Recorded, toJson } from './formats.ts';

/** The contracts that a deployment can upgrade. Each oracle runs the last. */
export const contractNames = ['access', 'keys', 'markets', 'commitments', 'donations', 'oracle'];

/** The folder of one recorded release. Files named `*.gz` are packed and unpacked on the way. */
export class Release {
  readonly number: number;
  readonly folder: string;

  constructor(number: number) {
    this.number = number;
    this.folder = path.join(import.meta.dirname, String(number));
  }

  bytes(file: string): Buffer {
    const stored = readFileSync(path.join(this.folder, file));
    return file.endsWith('.gz') ? gunzipSync(stored) : stored;
  }

  wasm(name: string): Buffer {
    return this.bytes(`wasm/${name}.wasm`);
  }

  json<File extends keyof Recorded>(file: File): Recorded[File] {
    return fromJson(this.bytes(file).toString()) as Recorded[File];
  }

  write(file: string, content: Uint8Array | string): void {
    const target = path.join(this.folder, file);
    mkdirSync(path.dirname(target), { recursive: true });
    writeFileSync(target, file.endsWith('.gz') ? gzipSync(content, { level: 9 }) : content);
  }

  writeJson<File extends keyof Recorded>(file: File, content: Recorded[File]): void {
    this.write(file, `${toJson(content)}\n`);
  }
}

export const release1 = new Release(1);

/** Every release that has a folder here. */
export const releases = readdirSync(import.meta.dirname)
  .filter((name) => /^\d+$/.test(name))
  .map((name) => new Release(Number(name)));
