import { expect, test } from 'vitest';
import { parseCategory, parseOutcomes, parseTags } from './labels.ts';

test('tags and categories have one spelling', () => {
  expect(parseTags(' #Stellar, stellar ,,Open  Source')).toEqual({
    ok: true,
    value: ['stellar', 'open source'],
  });
  expect(parseCategory(' Sports ')).toEqual({ ok: true, value: 'sports' });
  expect(parseTags('')).toEqual({ ok: true, value: [] });
});

test.each([
  ['#btc #eth', ['btc', 'eth']],
  ['＃btc#eth, open source', ['btc', 'eth', 'open source']],
  ['c#, f# jobs', ['c#', 'f# jobs']],
])('%j is the tags %j', (typed, value) => {
  expect(parseTags(typed)).toEqual({ ok: true, value });
});

test.each([
  ['Ahly', 'ahly '],
  ['Ahly', 'Ａｈｌｙ'],
  ['Café', 'Cafe\u0301'],
  ['Straße', 'STRASSE'],
  ['Al Ahly', 'Al\u00a0 Ahly\u3164'],
  ['الأهلي', 'الأهـــلي'],
])('%j and %j are one outcome', (...names) => {
  expect(parseOutcomes(names).error).toBe('Outcomes 1 and 2 have the same name.');
});

test('outcomes are kept as typed', () => {
  expect(parseOutcomes([' <b>Red</b> ', 'אדום'])).toEqual({
    ok: true,
    value: ['<b>Red</b>', 'אדום'],
  });
});

test.each([
  [parseTags('a,b,c,d,e,f'), 'That is 6 tags, and the limit is 5.'],
  [parseTags(`a,${'語'.repeat(11)}`), 'The tag in place 2 takes 33 bytes, and the limit is 32.'],
  [parseOutcomes(['Yes', ' ']), 'Enter the name of outcome 2.'],
  [parseOutcomes(['Yes', 'No', 'y\u200Bes']), 'Outcomes 1 and 3 have the same name.'],
])('a refusal names its cause: %#', (parsed, error) => {
  expect(parsed).toEqual({ ok: false, error });
});
