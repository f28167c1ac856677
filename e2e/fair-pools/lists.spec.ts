// Junk and abuse: what the lists show in spite of them.
import { HOUR } from '#client/markets/limits.ts';
import { XLM } from '#testing/fill-contracts.ts';
import { setHidden } from '#testing/hiding.ts';
import { poolsIn } from '../../contracts/tests/markets/pools.ts';
import { audit } from '../support/audit.ts';
import { loadWholePage } from '../support/browser.ts';
import { expect, test } from '../support/test.ts';
import { button, card } from './locators.ts';

test.use({ freshStack: true });

test(
  'stake decides what is shown first, however many empty pools there are',
  { tag: '@money' },
  async ({ page, app, world, user }) => {
    const pools = poolsIn(world);
    const hour = ((await world.now()) / HOUR + 2n) * HOUR;
    const junk = (index, end_time) =>
      pools.create({ description: 'Junk', category: `junk ${index}`, end_time });
    // Older pools that are staked in, and close later in the same hour.
    for (let index = 0; index < 21; index++) {
      await pools.stake(
        user,
        await pools.create({ description: 'Dust', end_time: hour + 3000n }),
        0,
        1n,
      );
    }
    for (let index = 0; index < 30; index++) await junk(index, hour + 1n);
    const real = await pools.create({
      description: 'Real',
      category: 'real',
      end_time: hour + 60n,
    });
    await pools.stake(user, real, 1, 1000n * XLM);

    await app.open('/');
    const titles = page.getByRole('article').getByRole('heading');
    await expect(titles).toHaveText(['Real', 'Dust', 'Dust']);
    await page.goto('/markets?sort=closing');
    await expect(titles.first()).toHaveText('Real');
    await expect(page.getByRole('radiogroup', { name: 'Category' })).toHaveText('Allreal');
    await page.goto('/markets?q=dust');
    await expect(titles).toHaveCount(21);

    await world.skipTo(hour + 120n);
    await page.goto('/admin?tab=pools');
    const queue = card(page, 'Pools to resolve').getByRole('row');
    await expect(queue).toHaveText([/Pool/, /^Real.*1,000 XLM/]);
    await world.skip(3000);
    await expect(queue).toHaveCount(21);
    await expect(queue.nth(1)).toContainText('Real');
  },
);

test(
  'an operator hides a pool and a creator, whose holders still take their money out @long',
  { tag: '@money' },
  async ({ page, app, world, user }) => {
    const pools = poolsIn(world);
    const { keys } = world.chain;
    const { operator, user2 } = world.accounts;
    const creator = user2.address;
    await world.send(user2, keys.register_creator({ creator, handle: 'rude_one' }));
    const profile = { name: 'Rude name', bio: 'Rude bio', link: 'https://example.org/rude' };
    await world.send(user2, keys.set_creator_profile({ creator, ...profile }));
    await world.send(
      user,
      keys.buy_keys({ creator, buyer: user.address, quantity: 1, max_total: 9n * XLM }),
    );
    const words = { outcomes: ['Rude a', 'Rude b'], category: 'rude', tags: ['rude'] };
    const rude = await pools.create(
      { ...words, description: 'Rude?', metadata_url: profile.link },
      user2,
    );
    const polite = await pools.create({ description: 'Polite?' }, user2);
    for (const id of [rude, polite]) await pools.stake(user, id, 1, 7n * XLM);
    const main = page.getByRole('main');

    await app.open('/creators/rude_one', user);
    await button(page, 'Watch').first().click();
    await page.goto('/needs-you');
    await expect(main).toContainText('Rude name');

    await page.goto('/admin?tab=hiding');
    await expect(card(page, 'Hidden pools')).toContainText('There are none.');
    await expect(button(page, 'Hide pool')).toBeHidden();
    await app.switchTo(operator);
    await page.getByLabel('Pool number').fill('2');
    await expect(button(page, 'Hide pool')).toHaveAccessibleDescription(/no pool with that number/);
    await page.getByLabel('Pool number').fill(String(rude));
    await button(page, 'Hide pool').click();
    await app.confirm(`Hide pool ${rude}`);
    await page.getByLabel('Handle').fill('rude_one');
    await button(page, 'Hide creator').click();
    await app.confirm(creator);
    await audit(page, 'the hidden pools and creators');
    await card(page, 'Hidden pools').getByRole('link').click();
    await expect(main, 'whoever resolves can read it').toContainText('Rude?');

    await app.switchTo(user);
    for (const [path, expected] of Object.entries({
      '/': /Polite\?.*staked 7 XLM on Outcome 2 in Hidden pool 0/,
      '/markets': '1 pool',
      '/markets?q=rude': '0 pools found',
      '/markets?sort=volume': '1 pool found',
      [`/markets/${polite}`]: 'Created by',
      [`/markets/${rude}`]: /Hidden pool 0.*Outcome 27 XLM/,
      '/leaderboard?by=category': 'No category',
      '/creators': 'No creators yet',
      '/creators?search=rude_one': 'No creator matches',
      '/creators/rude_one': /Hidden creator.*Polite\?/,
      '/admin?tab=pools&view=all': 'Hidden pool 0',
      [`/admin?tab=pools&pool=${rude}`]: 'Hidden pool 0',
      '/needs-you': 'Clear the list',
      '/portfolio': /Hidden pool 0.*Hidden creator/,
    })) {
      await page.goto(path);
      await loadWholePage(page);
      await expect(main, path).toContainText(expected);
      await expect(main, path).not.toContainText(/rude/i);
      await expect(page, path).not.toHaveTitle(/rude/i);
    }

    await page.getByRole('link', { name: 'Hidden creator' }).click();
    await expect(page).toHaveURL(`/creators/${creator}`);
    await expect(page.getByRole('tablist', { name: 'Action' }).getByRole('tab')).toHaveText([
      'Sell',
    ]);
    await button(page, 'Sell 1 key').click();
    await app.confirm('Sell 1 key of Hidden creator', 'Comes to your wallet');
    await page.goto(`/markets/${rude}`);
    await expect(main).toContainText('An operator has hidden');
    await expect(button(page, 'Stake')).toBeHidden();
    await button(page, 'Read it anyway').click();
    await expect(card(page, 'Your position'), 'a holder can judge a proposal').toContainText(
      'Rude b',
    );
    await expect(button(page, 'Stake')).toBeHidden();
    await page.reload();
    await pools.cancel(rude);
    await button(page, 'Claim refund').click();
    await app.confirm(
      /Comes to your wallet\s*7 XLM/,
      'in pool 0, whose question an operator has hidden',
    );

    await app.open('/admin?tab=hiding', operator);
    await button(page, 'Show again Pool 0').click();
    await app.confirm();
    await page
      .getByRole('navigation', { name: 'Main' })
      .getByRole('link', { name: 'Pools' })
      .click();
    await expect(main).toContainText('Rude?');
    await setHidden(world, rude);
    await expect(main, 'an open page follows').not.toContainText(/rude/i);
  },
);
