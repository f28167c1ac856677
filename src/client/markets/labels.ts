// A pool's outcomes, category and tags as people type them.
import { accept, refuse, tidy, type Parsed } from '../input/parsed.ts';
import { parseText } from '../input/text.ts';
import { MAX_LABEL_BYTES, MAX_OUTCOME_BYTES, MAX_TAGS } from './limits.ts';

/** The contract compares bytes, so `Sports` and `sports` would be two categories. */
export function normaliseLabel(typed: string): string {
  return tidy(typed).replace(/^#/, '').replaceAll(/\s+/g, ' ').normalize('NFC').toLowerCase();
}

export function parseCategory(typed: string): Parsed<string> {
  const rules = { name: 'category', maxBytes: MAX_LABEL_BYTES, optional: true };
  return parseText(normaliseLabel(typed), rules);
}

/** Commas part tags, and so does each # of `#btc #eth` or `#btc#eth`, but not that of `c#`. */
function splitTags(typed: string): string[] {
  return typed
    .replaceAll('＃', '#')
    .split(/[,，、،;]|\s(?=#\S)/)
    .flatMap((part) => (part.trim().startsWith('#') ? part.split(/(?=#\S)/) : part));
}

/** What a reader would take for the same name: in any case or width, with or without unseen marks. */
function lookOf(name: string): string {
  const seen = name.normalize('NFKC').replaceAll(/[\p{Default_Ignorable_Code_Point}\u0640]/gu, '');
  return seen.trim().replaceAll(/\s+/g, ' ').toUpperCase().normalize('NFC');
}

export function parseTags(typed: string): Parsed<string[]> {
  const tags = [...new Set(splitTags(typed).map(normaliseLabel))].filter(Boolean);
  if (tags.length > MAX_TAGS) {
    return refuse(`That is ${tags.length} tags, and the limit is ${MAX_TAGS}.`);
  }
  return parseEach(tags, (index) => `tag in place ${index + 1}`, MAX_LABEL_BYTES);
}

/** Stricter than the contract: names that differ only in case or unseen marks would mislead. */
export function parseOutcomes(typed: readonly string[]): Parsed<string[]> {
  const parsed = parseEach(typed, (index) => `name of outcome ${index + 1}`, MAX_OUTCOME_BYTES);
  if (!parsed.ok) return parsed;
  const looks = parsed.value.map(lookOf);
  for (const [index, look] of looks.entries()) {
    if (look === '') return refuse(`Enter the name of outcome ${index + 1}.`);
    const first = looks.indexOf(look);
    if (first < index) return refuse(`Outcomes ${first + 1} and ${index + 1} have the same name.`);
  }
  return parsed;
}

function parseEach(
  texts: readonly string[],
  nameOf: (index: number) => string,
  maxBytes: number,
): Parsed<string[]> {
  const values: string[] = [];
  for (const [index, text] of texts.entries()) {
    const parsed = parseText(text, { name: nameOf(index), maxBytes });
    if (!parsed.ok) return parsed;
    values.push(parsed.value);
  }
  return accept(values);
}
