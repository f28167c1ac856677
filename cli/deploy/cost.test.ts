import { readFileSync } from 'node:fs';
import path from 'node:path';
import { expect, onTestFinished, test } from 'vitest';
import { SANDBOX_PASSPHRASE } from '#client/config.ts';
import { deploy, planDeployment } from '#client/deploy/deploy.ts';
import { randomSecret } from '#client/deploy/secrets.ts';
import { defaultSettings } from '#client/deploy/settings.ts';
import { extendIntent, readLifetime, readLifetimes } from '#client/ledger/lifetimes.ts';
import { postPriceIntent } from '#client/prices/intents.ts';
import { readPair } from '#client/prices/pairs.ts';
import { advanceTime, fundWithFriendbot } from '#client/sandbox/controls.ts';
import { execute } from '#client/transactions/execute.ts';
import { keypairSigner } from '#client/transactions/signer.ts';
import { startSandbox } from '#sandbox/sandbox.ts';
import { listen } from '#services/listen.ts';
import { packageRoot, readWasm } from '../package-files.ts';

test('the costs in the manual are within 5% of what is charged', async () => {
  const sandbox = await startSandbox();
  const { url, close } = await listen(sandbox.fetch);
  onTestFinished(() => close().then(sandbox.stop));
  const admin = keypairSigner(randomSecret());
  const relayer = admin.address;
  await fundWithFriendbot(`${url}/friendbot`, relayer);
  const settings = { ...defaultSettings(SANDBOX_PASSPHRASE, relayer), relayer };
  const plan = await planDeployment({ rpcUrl: `${url}/rpc`, ledgerCloseMs: 0 }, settings, readWasm);
  const { chain } = plan;
  const xlm = ({ feeCharged }) => Number(feeCharged) / 1e7;
  const charged = {
    Deploying: 0,
    'Uploading `markets`': 0,
    'Rent, a year': 0,
    'Prices, a year': 0,
  };

  await deploy(plan, admin, (result) => {
    charged.Deploying += xlm(result);
    if (result.step.title === 'Upload markets.wasm') charged['Uploading `markets`'] = xlm(result);
  });
  const pair = await readPair(chain, chain.config.oracles.BTC_USDT);
  const post = () => execute(chain, admin, postPriceIntent(pair, { relayer, value: 1n }));
  await post();
  await advanceTime(chain, 600);
  charged['Prices, a year'] = xlm(await post()) * 144 * 365 * 2;
  for (const contract of await readLifetimes(chain)) {
    // From the 120 days that it has.
    const intent = extendIntent(await readLifetime(chain, contract), 170);
    if (contract.wasmHash)
      charged['Rent, a year'] += (xlm(await execute(chain, admin, intent)) / 50) * 365;
  }

  const manual = readFileSync(path.join(packageRoot, 'docs/production.md'), 'utf8');
  const stated = (row) => Number(manual.split(`| ${row} `)[1].split('|')[1].replace(',', ''));
  const outdated = Object.entries(charged).filter(
    ([row, amount]) => !(Math.abs(stated(row) / amount - 1) < 0.05),
  );
  expect(outdated).toEqual([]);
});
