import { expect, test } from 'vitest';
import { isolate } from './isolate.ts';

test.each([
  ['Rain 雨 🌧', 'Rain 雨 🌧'],
  ['الأهلي 2', '\u200e\u2068الأهلي 2\u2069'],
  ['Yes\nכן', 'Yes\n\u200e\u2068כן\u2069'],
  ['\u2069نعم\u202e', '\u200e\u2068نعم\u2069'],
  ['\u202eoN', 'oN'],
])('%j sits in a sentence as %j', (text, isolated) => {
  expect(isolate(text)).toBe(isolated);
});
