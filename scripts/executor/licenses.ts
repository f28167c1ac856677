import { readdirSync } from 'node:fs';
import path from 'node:path';
import { readSource } from '../rust/manifest.ts';
import { listDependencies } from '../rust/packages.ts';
import { capture, type RunOptions } from '../run.ts';

const preface = `executor.wasm is built from this project's sandbox/host, from Rust's standard library
(MIT OR Apache-2.0, copyright the Rust Project contributors) and from the crates below, unchanged.
A crate with no text of its own after the list is used under the Apache License 2.0, which is there
for others.`;

/** "name version" of each crate that is linked, which leaves out macros and build scripts. */
function linkedCrates(target: string, options: RunOptions): Set<string> {
  const args = ['tree', '--locked', '--edges=normal,no-proc-macro', '--prefix=none'];
  const tree = capture('cargo', [...args, '--target', target], options);
  if (!tree) throw new Error('Cargo could not list the dependencies.');
  return new Set([...tree.matchAll(/^(\S+) v(\S+)/gm)].map(([, name, at]) => `${name} ${at}`));
}

function licenseTexts(folder: string): string[] {
  return readdirSync(folder)
    .filter((file) => /^(licen[sc]e|copying|copyright|notice|unlicense)/i.test(file))
    .toSorted()
    .map((file) => readSource(path.join(folder, file)).trim());
}

/** The terms of everything in the executor. A text that several crates share is given once. */
export function collectLicenses(target: string, options: RunOptions): string {
  const linked = linkedCrates(target, options);
  const crates = listDependencies(target, options).filter(({ id }) => linked.has(id));
  const notices = crates.flatMap(({ id, license, folder }) => {
    const texts = licenseTexts(folder);
    if (texts.length > 0 || license?.includes('Apache-2.0')) {
      return texts.map((text) => ({ id, text }));
    }
    throw new Error(`${id} comes with no licence text.`);
  });
  const byWording = Map.groupBy(notices, ({ text }) => text.replaceAll(/\s+/g, ' '));
  const sections = [...byWording.values()].map(
    (same) => `${same.map(({ id }) => id).join('\n')}\n\n${same[0]?.text}`,
  );
  const list = crates.map(({ id, license }) => `${id}: ${license}`).join('\n');
  return `${[preface, list, ...sections].join(`\n\n${'='.repeat(80)}\n\n`)}\n`;
}
