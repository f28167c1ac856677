// Cargo runs on a copy of the sources at one fixed path, so every checkout shares the compiled
// dependencies and gets the same bytes. Cargo judges freshness by file times, which mean nothing
// across checkouts; here a file gets a new time exactly when its content changes.
import { existsSync, globSync, mkdirSync, readFileSync, rmSync, writeFileSync } from 'node:fs';
import path from 'node:path';
import { DatabaseSync } from 'node:sqlite';
import { cacheFolder } from './cache-folder.ts';

const LONGEST_WAIT_MS = 60 * 60 * 1000;

export class Stage {
  readonly folder: string;
  readonly targetFolder: string;

  constructor(name: string) {
    this.folder = cacheFolder(name);
    this.targetFolder = path.join(this.folder, 'target');
  }

  /** Waits for other builds. SQLite lends a portable lock that ends with the process holding it. */
  lock(): Disposable {
    mkdirSync(this.folder, { recursive: true });
    const lock = new DatabaseSync(path.join(this.folder, 'lock'), { timeout: LONGEST_WAIT_MS });
    lock.exec('BEGIN EXCLUSIVE');
    return lock;
  }

  write(file: string, text: string): void {
    const staged = path.join(this.folder, file);
    if (existsSync(staged) && readFileSync(staged, 'utf8') === text) return;
    mkdirSync(path.dirname(staged), { recursive: true });
    writeFileSync(staged, text);
  }

  /** Writes the files, and removes any other Rust file from `sourceFolder`. */
  mirror(sourceFolder: string, files: (readonly [file: string, text: string])[]): void {
    for (const [file, text] of files) this.write(file, text);
    const wanted = new Set(files.map(([file]) => path.normalize(file)));
    for (const staged of globSync(`${sourceFolder}/**/*.rs`, { cwd: this.folder })) {
      if (!wanted.has(staged)) rmSync(path.join(this.folder, staged));
    }
  }
}
