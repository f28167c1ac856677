import { readFileSync } from 'node:fs';
import { matchPath } from 'react-router';
import { expect, test } from 'vitest';
import { ROUTES } from '#app/routes.ts';
import { patternOf, routesIn } from './route-list.ts';

const routes = Object.keys(ROUTES);

test('the routes that hosts are told of are all the routes of the app', () => {
  const found = routesIn(readFileSync('src/app/routes.ts', 'utf8'));
  expect([...found.keys()]).toEqual(routes);
  expect(found.get('/prices')).toBe('#features/prices/pages/prices-page.tsx');
});

test('the code that is asked for early is that of the route which the router will choose', () => {
  const paths = routes.map((route) => route.replaceAll(/:\w+/g, 'ada.3'));
  for (const path of [...paths, '/markets/', '/markets/3/', '/markets/3/4', '/nowhere']) {
    expect(
      routes.find((route) => new RegExp(patternOf(route)).test(path.slice(1))),
      path,
    ).toBe(routes.find((route) => matchPath(route, path)));
  }
});
