import { accept, refuse, tidy, type Parsed } from './parsed.ts';

const MIN_LENGTH = 3;
const MAX_LENGTH = 32;

/** A creator's handle as the contract stores it: "@Night_Shift " is "night_shift". */
export function parseHandle(text: string): Parsed<string> {
  const handle = tidy(text)
    .replace(/^[@＠]/, '')
    .toLowerCase();
  if (handle === '') return refuse('Enter a handle.');
  const [stranger] = /[^a-z0-9_]/u.exec(handle) ?? [];
  if (stranger !== undefined) {
    const name = /\s/.test(stranger) ? 'a space' : `“${stranger}”`;
    return refuse(`A handle cannot contain ${name}. Use a to z, digits and underscores.`);
  }
  if (handle.length < MIN_LENGTH) return refuse(`A handle has at least ${MIN_LENGTH} characters.`);
  if (handle.length > MAX_LENGTH) return refuse(`A handle has at most ${MAX_LENGTH} characters.`);
  return accept(handle);
}
