// xBull and LOBSTR, which cannot say what network they are on.
import { TESTNET_PASSPHRASE } from '#client/config.ts';
import { OtherExtension } from '../support/other-extensions.ts';
import { button, envelopesSent, expect, test, TipJar, XLM } from '../transactions/tipping.ts';

test.use({ indexer: false });

for (const name of ['xBull', 'LOBSTR'] as const) {
  test(`${name} connects, is remembered, and is checked like any wallet`, async ({
    page,
    context,
    app,
    world,
    faults,
    jar,
    user,
  }) => {
    const { networkPassphrase } = world.config;
    const extension = new OtherExtension(user.secret, networkPassphrase);
    await extension.install(context, name);
    await app.open(jar.path);
    await button(page, 'Connect wallet').click();
    if (name === 'LOBSTR') {
      await button(app.dialog, 'Connect xBull').click();
      await expect(app.dialog.getByRole('link', { name: 'Get xBull' })).toBeVisible();
    }
    extension.answer = 'refuse';
    await button(app.dialog, `Connect ${name}`).click();
    await expect(app.dialog.getByRole('alert')).toContainText(
      `${name} did not connect. It says: “`,
    );
    extension.answer = 'approve';
    await button(app.dialog, `Connect ${name}`).click();
    await expect(app.dialog).toBeHidden();

    const tab = await context.newPage();
    await tab.goto(jar.path);
    await expect(tab.getByRole('button', { name: /^Wallet:/ })).toBeVisible();
    expect(extension.promptCount).toBe(2);
    await new TipJar(tab, world, jar.creator).start('3');
    const stranger = (await world.newAccount()).secret;
    for (const [change, sentence] of [
      [{ networkPassphrase: TESTNET_PASSPHRASE }, 'or for another network'],
      [{ secret: stranger }, 'signed with another account'],
      [{ answer: 'refuse' }, `${name} did not sign`],
    ] as const) {
      Object.assign(extension, change);
      await button(tab, 'Confirm and sign').click();
      await expect(tab.getByRole('dialog').getByRole('alert')).toContainText(sentence);
      Object.assign(extension, { networkPassphrase, secret: user.secret, answer: 'approve' });
      await button(tab, 'Try again').click();
    }
    expect(envelopesSent(faults).size).toBe(0);
    await button(tab, 'Confirm and sign').click();
    await expect(button(tab, 'Done')).toBeVisible();
    expect(await jar.received()).toBe(3n * XLM);
  });
}
