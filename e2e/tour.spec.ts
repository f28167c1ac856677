import { test } from './support/test.ts';
import { followTour } from './support/tour.ts';

test.use({ seed: true, keeper: true });

test('a visitor can do all that the tour asks @long', async ({ page, app, world }) => {
  await app.open('/');
  await followTour(page, app, world);
});
