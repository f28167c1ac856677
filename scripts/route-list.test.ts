import { readFileSync } from 'node:fs';
import { expect, test } from 'vitest';
import { ROUTES } from '#app/routes.ts';
import { routesIn } from './route-list.ts';

test('the routes that hosts are told of are all the routes of the app', () => {
  expect(routesIn(readFileSync('src/app/routes.ts', 'utf8'))).toEqual(Object.keys(ROUTES));
});
