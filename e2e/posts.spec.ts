import type { Page } from '@playwright/test';
import { createPoolIntent } from '#client/markets/intents.ts';
import { marketParams } from '#client/markets/params.ts';
import { publishPost, readPosts } from '#client/posts/requests.ts';
import { signIn } from '#client/posts/sign-in.ts';
import type { Signer } from '#client/transactions/signer.ts';
import type { World } from '#testing/world.ts';
import { audit } from './support/audit.ts';
import { OtherExtension } from './support/other-extensions.ts';
import { expect, test } from './support/test.ts';
import { button } from './transactions/tipping.ts';

test.use({ indexer: false, posts: true });

const card = (page: Page, name: string) =>
  page.locator('section').filter({ has: page.getByRole('heading', { name }) });
const postsOn = (page: Page) => card(page, 'Posts for holders');

/** Gives the path of their page. */
async function launch(world: World, creator: Signer): Promise<string> {
  const handle = `c_${creator.address.slice(2, 12).toLowerCase()}`;
  await world.send(
    creator,
    world.chain.keys.register_creator({ creator: creator.address, handle }),
  );
  return `/creators/${handle}`;
}

async function post({ chain }: World, creator: Signer, site: string, text: string): Promise<void> {
  const author = { creator: creator.address, token: await signIn(chain, creator, site) };
  await publishPost(chain, author, { text, minKeys: 1 });
}

test('a creator writes; for a reader, buying unlocks it and selling locks it, with no reload', async ({
  page,
  app,
  world,
  user,
}) => {
  const creator = await world.newAccount();
  const [posts, perks] = [postsOn(page), card(page, 'What holders get')];
  await app.open(await launch(world, creator), creator);
  await posts
    .getByRole('textbox', { name: 'New post' })
    .fill('<b>Doors</b> at nine: https://example.com/door, not http://example.com/other');
  await button(posts, 'Sign in').click();
  await button(posts, 'Post').click();
  await expect(posts.getByRole('article')).toContainText('<b>Doors</b> at nine');
  await expect(posts.getByRole('textbox', { name: 'New post' })).toBeEmpty();

  await app.switchTo(user);
  await expect(perks).toContainText('1 post, for 1 keyLocked');
  await button(posts, 'Sign in').click();
  await expect(button(posts, 'Sign in')).toBeHidden();
  await expect(posts.getByRole('article')).toContainText('Hold 1 key to read this.');

  await page.getByLabel('Keys to buy').fill('1');
  await button(page, 'Buy 1 key').click();
  await app.confirm();
  await expect(posts).toContainText('<b>Doors</b> at nine');
  await expect(posts.getByRole('link')).toHaveAttribute('href', 'https://example.com/door');
  await expect(perks).toContainText('Open');

  await page.getByRole('tab', { name: 'Sell' }).click();
  await page.getByLabel('Keys to sell').fill('1');
  await button(page, 'Sell 1 key').click();
  await app.confirm();
  await expect(posts).toContainText('Hold 1 key to read this.');
  await expect(posts).not.toContainText('Doors');
});

test('a lost reply, an ended sign-in and an outage lose no draft and post nothing twice @long', async ({
  page,
  app,
  world,
  user,
}) => {
  const posts = postsOn(page);
  const draft = posts.getByRole('textbox', { name: 'New post' });
  await app.open(await launch(world, user), user);
  await button(posts, 'Sign in').click();
  await draft.fill('First words');
  await page.route('**/v1/creators/**', async (route) => {
    if (route.request().method() === 'POST') await route.fetch();
    await route.fulfill({ status: 502, body: 'Bad gateway' });
  });
  await button(posts, 'Post').click();
  await expect(posts.getByRole('alert')).toContainText('not answering');
  await page.reload();
  await expect(posts).toContainText('This could not be loaded');
  await expect(card(page, 'What holders get')).toContainText('Posts cannot be checked');
  await expect(page.getByText('No posts yet')).toHaveCount(0);
  await expect(draft).toHaveValue('First words');
  await page.unrouteAll();
  await button(posts, 'Post').click();
  await expect(draft).toBeEmpty();
  await expect(posts.getByRole('article')).toHaveCount(1);

  await button(posts, 'Edit').click();
  const edit = posts.getByRole('textbox', { name: 'Edit the post' });
  await edit.fill('Better words');
  await audit(page, 'editing a post');
  await page.route(
    '**/v1/creators/**',
    (route) =>
      route.continue({ headers: { ...route.request().headers(), authorization: 'Bearer ended' } }),
    { times: 1 },
  );
  await button(posts, 'Save').click();
  await button(posts, 'Sign in').click();
  await expect(edit).toHaveValue('Better words');
  await button(posts, 'Save').click();
  await expect(posts.getByRole('article')).toContainText(/edited.*Better words/);

  await button(posts, 'Delete').click();
  await button(app.dialog, 'Delete').click();
  await expect(posts).toContainText('No posts yet.');
  expect((await readPosts(world.chain, user.address)).total).toBe(0);
});

test('a holder is told of a new post until it is seen, and disconnecting signs out @long', async ({
  page,
  app,
  world,
  wallet,
  user,
  stack,
}) => {
  const { chain, tokens } = world;
  const creator = await world.newAccount();
  const path = await launch(world, creator);
  const terms = { description: 'Encore?', token: tokens.XLM, holders_only: true };
  const params = marketParams({ ...terms, end_time: (await world.now()) + 86_400n });
  await world.send(creator, createPoolIntent(chain, { creator: creator.address, params }));
  await app.open(path, user);
  await expect(card(page, 'What holders get').getByRole('link', { name: 'Encore?' })).toBeVisible();
  await page.getByLabel('Keys to buy').fill('1');
  await button(page, 'Buy 1 key').click();
  await app.confirm();

  await post(world, creator, stack.url, 'For you alone');
  await page.goto('/needs-you');
  await expect(page.getByRole('main')).toContainText('1 new post');
  await page.getByRole('main').getByRole('link', { name: /^Read/ }).click();
  const posts = postsOn(page);
  await expect(posts.getByText('Sign in to read this.')).toBeInViewport();
  wallet.misbehaviour = 'another-signer';
  await button(posts, 'Sign in').click();
  await expect(posts.getByRole('alert')).toContainText('signed with another account');
  wallet.misbehaviour = undefined;
  const sent = page.waitForRequest((request) => 'authorization' in request.headers());
  await button(posts, 'Sign in').click();
  await expect(posts).toContainText('For you alone');
  await page.goBack();
  await expect(page.getByRole('main')).not.toContainText('new post');
  await page.goForward();

  await page.getByRole('button', { name: /^Wallet:/ }).click();
  await button(app.dialog, 'Disconnect').click();
  await expect(posts).toContainText('Hold 1 key to read this.');
  const { authorization = '' } = (await sent).headers();
  const token = authorization.replace('Bearer ', '');
  await expect(() =>
    expect(readPosts(chain, creator.address, { token })).rejects.toThrow('not signed in'),
  ).toPass();
});

for (const name of ['xBull', 'LOBSTR'] as const) {
  test(`${name} signs in @long`, async ({ page, context, app, world, user, stack }) => {
    const extension = new OtherExtension(user.secret, world.config.networkPassphrase);
    await extension.install(context, name);
    const path = await launch(world, user);
    await post(world, user, stack.url, 'My own words');
    await app.open(path);
    await button(page.getByRole('banner'), 'Connect wallet').click();
    await button(app.dialog, `Connect ${name}`).click();
    await expect(app.dialog).toBeHidden();
    const posts = postsOn(page);
    extension.answer = 'refuse';
    await button(posts, 'Sign in').click();
    await expect(posts.getByRole('alert')).toContainText(`${name} did not sign`);
    extension.answer = 'approve';
    await button(posts, 'Sign in').click();
    await expect(posts).toContainText('My own words');
  });
}

test('an address alone is told that it cannot sign in @long', async ({ page, world, user }) => {
  await page.addInitScript(
    (address) => localStorage.setItem('conviction.wallet.v1', `address:${address}`),
    user.address,
  );
  await page.goto(await launch(world, user));
  await expect(postsOn(page)).toContainText('an address alone cannot give');
  await expect(button(postsOn(page), 'Sign in')).toHaveCount(0);
});

test.describe('without the service', () => {
  test.use({ posts: false });

  test('a creator’s page promises no posts @long', async ({ page, app, world, user }) => {
    await app.open(await launch(world, user), user);
    await expect(card(page, 'What holders get')).toContainText('No holders-only pool is open');
    await expect(page.getByRole('main')).not.toContainText(/post/i);
  });
});
