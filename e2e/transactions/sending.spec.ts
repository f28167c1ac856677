// From signature to ledger: whatever goes wrong, a payment is made once and reported as it ended.
import { holdLedger } from '#client/sandbox/controls.ts';
import { type Fault, nextRequests } from '#testing/fault-proxy.ts';
import { activityRows, button, envelopesSent, expect, test, TipJar, XLM } from './tipping.ts';

test.use({ indexer: false });

const answer = (status: string): Fault => ({ kind: 'answer', result: { status } });

test('a busy or broken server gets the same envelope again, until its time bound', async ({
  page,
  app,
  world,
  faults,
  jar,
  user,
}) => {
  await app.open(jar.path, user);
  const troubles: Fault[] = [
    answer('TRY_AGAIN_LATER'),
    { kind: 'http', status: 429 },
    { kind: 'http', status: 503 },
    { kind: 'http', status: 504 },
    { kind: 'drop' },
    answer('DUPLICATE'),
    { kind: 'lose-reply' },
  ];
  faults.inject(nextRequests('sendTransaction', ...troubles));
  await jar.start('1');
  await app.confirm();
  expect(envelopesSent(faults).size).toBe(1);
  const sends = faults.requests.filter(({ method }) => method === 'sendTransaction');
  expect(sends.length).toBeGreaterThanOrEqual(troubles.length);

  faults.inject(({ method }) =>
    method === 'sendTransaction' ? answer('TRY_AGAIN_LATER') : undefined,
  );
  await jar.start('2');
  await button(app.dialog, 'Confirm and sign').click();
  await expect(app.dialog).toContainText('Waiting for the ledger');
  await world.skip(301);
  await expect(app.dialog.getByRole('alert')).toContainText(/Expired.*Nothing was charged/);
  await page.goto('/activity');
  await expect(activityRows(page)).toHaveText([/Tip 2 XLM.*Expired/, /Tip 1 XLM.*Confirmed/]);
  expect(await jar.received()).toBe(XLM);
});

test('a reload and a closed tab lose nothing, and an unknown outcome is never called failed', async ({
  context,
  page,
  app,
  wallet,
  faults,
  jar,
  user,
}) => {
  await app.open(jar.path, user);
  await jar.start('5');
  faults.inject(({ method }) => (method === 'sendTransaction' ? { kind: 'drop' } : undefined));
  await button(app.dialog, 'Confirm and sign').click();
  await expect.poll(() => envelopesSent(faults).size).toBe(1);
  await page.goto('/activity');
  await expect(activityRows(page)).toHaveText([/Tip 5 XLM.*Not known yet.*if it confirms/]);
  await expect(page.getByRole('button', { name: /1 pending/ })).toBeVisible();

  const secondTab = await context.newPage();
  await secondTab.goto('/activity');
  await expect(activityRows(secondTab)).toHaveText([/Not known yet/]);
  await page.close();
  expect(await jar.received()).toBe(0n);
  faults.inject();

  await expect(activityRows(secondTab)).toHaveText([/Tip 5 XLM.*Confirmed/]);
  expect(wallet.signRequests).toHaveLength(1);
  expect(envelopesSent(faults).size).toBe(1);
  expect(await jar.received()).toBe(5n * XLM);
});

test('a double click pays once, and a second tab waits its turn', async ({
  context,
  page,
  app,
  wallet,
  world,
  faults,
  jar,
  user,
}) => {
  await app.open(jar.path, user);
  await jar.amount.fill('1');
  await jar.send.dblclick();
  await holdLedger(world.chain, true);
  await button(app.dialog, 'Confirm and sign').dblclick({ delay: 100 });
  await expect.poll(() => envelopesSent(faults).size).toBe(1);

  const secondTab = await context.newPage();
  const secondDialog = secondTab.getByRole('dialog');
  await secondTab.goto(jar.path);
  await expect(secondTab.getByRole('button', { name: /1 pending/ })).toBeVisible();
  await new TipJar(secondTab, world, jar.creator).start('2');
  await expect(secondDialog).toContainText('Waiting for this account’s earlier transactions');
  await holdLedger(world.chain, false);
  await button(secondDialog, 'Confirm and sign').click();
  await expect(secondDialog.getByRole('status')).toContainText('Confirmed');

  await page.goto('/activity');
  await expect(activityRows(page)).toHaveText([/Tip 2 XLM.*Confirmed/, /Tip 1 XLM.*Confirmed/]);
  expect(wallet.signRequests).toHaveLength(2);
  expect(await jar.received()).toBe(3n * XLM);
});

test('others in the same ledger do no harm, and a sequence used elsewhere is rebuilt', async ({
  app,
  wallet,
  world,
  faults,
  jar,
  user,
}) => {
  const { dialog } = app;
  await app.open(jar.path, user);
  await jar.start('10');
  await expect(button(dialog, 'Confirm and sign')).toBeVisible();

  const { user1, user2, user3 } = world.accounts;
  await holdLedger(world.chain, true);
  for (const other of [user1, user2, user3]) {
    const { envelope } = await world.prepare(other, jar.tipCall(other, XLM));
    await world.chain.rpc.sendTransaction(await other.sign(envelope, world.chain.passphrase));
  }
  await button(dialog, 'Confirm and sign').click();
  await expect.poll(() => faults.requests.map(({ method }) => method)).toContain('getTransaction');
  await holdLedger(world.chain, false);
  await button(dialog, 'Done').click();
  expect(await jar.received()).toBe(13n * XLM);

  await jar.start('20');
  const approve = wallet.holdPrompts();
  await button(dialog, 'Confirm and sign').click();
  await expect.poll(() => wallet.signRequests.length).toBe(2);
  await jar.tipFrom(user, XLM);
  approve();
  await expect(dialog).toContainText('Another transaction from this account went first');
  await app.confirm('20 XLM');
  expect(await jar.received()).toBe(34n * XLM);
});

test('the bid follows a surge up to its stated cap, and no more is charged than reviewed', async ({
  app,
  stack,
  wallet,
  world,
  jar,
  user,
}) => {
  const { dialog } = app;
  await app.open(jar.path, user);
  await stack.sandbox.surgeFees(200_000n);
  await jar.start('1');
  await dialog.getByText('Technical details').click();
  await expect(dialog).toContainText(/Bid for a place in the ledger\s*0\.04 XLM/);
  const [, reviewed] = /Network fee, at most\s*([\d.]+) XLM/.exec(await dialog.innerText())!;
  await app.confirm('up to 0.1 XLM');
  const signedFee = BigInt(wallet.signRequests[0]!.fee);
  expect(Math.round(Number(reviewed) * 1e7)).toBe(Number(signedFee));
  const charged = 9_999n * XLM - (await world.balance(world.tokens.XLM, user));
  expect(charged).toBeGreaterThan(200_000n);
  expect(charged).toBeLessThanOrEqual(signedFee);

  await stack.sandbox.surgeFees(5_000_000n);
  await jar.start('2');
  await expect(dialog).toContainText('The bid is at its cap of 0.1 XLM');
  await stack.sandbox.surgeFees();
});

test('archived entries read as usual, and the review says what restoring them costs', async ({
  app,
  world,
  jar,
  user,
}) => {
  await world.skip(400 * 86_400);
  await app.open(jar.path, user);
  await jar.start('1');
  await app.confirm(
    'This also restores archived data',
    /Restoring is why the network fee is up to [\d.]+ XLM/,
  );
  expect(await jar.received()).toBe(XLM);
});
