import { Asset, Keypair, Operation, scValToNative, StrKey, xdr } from '@stellar/stellar-sdk';
import { afterAll, beforeAll, expect, test } from 'vitest';
import { listen } from '#services/listen.ts';
import { balanceKey, invoke, oneXlm, startFixture, transfer, xlm } from './fixture.ts';

let net, alice;
beforeAll(async () => {
  net = await startFixture();
  alice = await net.newAccount();
});
afterAll(() => net.stop());

const horizonAccount = (address) => fetch(`${net.url}/horizon/accounts/${address}`);

test('the SDK reads the network, its version and the latest ledger', async () => {
  expect(await net.server.getNetwork()).toEqual({
    passphrase: 'Standalone Network ; February 2017',
    protocolVersion: 28,
    friendbotUrl: `${net.url}/friendbot`,
  });
  expect((await net.server.getVersionInfo()).protocolVersion).toBe(28);
  const latest = await net.server.getLatestLedger();
  expect(latest.headerXdr.ledgerSeq).toBe(latest.sequence);
  expect(latest.metadataXdr.value.ledgerHeader.hash.toXdr('hex')).toBe(latest.id);
});

test('a simulation gives events and state changes, and changes nothing', async () => {
  const transaction = await net.build(alice, transfer(alice, xlm, oneXlm));
  const { events, stateChanges } = await net.server.simulateTransaction(transaction);
  const emitted = events.filter(({ event }) => event.type.name === 'contract');
  expect(emitted.map(({ event }) => scValToNative(event.body.value.data))).toEqual([oneXlm]);
  expect(stateChanges.map(({ type }) => type)).toEqual(['updated', 'created']);
  expect((await net.server.getLedgerEntries(balanceKey(xlm, xlm))).entries).toEqual([]);
});

test("a failed simulation's events name the contract that raised the error", async () => {
  const transaction = await net.build(alice, transfer(alice, xlm, -1n));
  const { error, events } = await net.server.simulateTransaction(transaction);
  expect(error).toMatch(/^HostError: Error\(Contract, #8\)/);
  const raised = events.find(({ event }) => event.body.value.topics[1]?.type === 'scvError');
  expect(StrKey.encodeContract(raised.event.contractId.toBytes())).toBe(xlm);
});

test('friendbot creates an account, tops up a spent one and refuses the rest', async () => {
  const bob = await net.newAccount();
  const fund = async (address) => (await fetch(`${net.url}/friendbot?addr=${address}`)).status;
  expect(await net.balance(bob)).toBe(10_000n * oneXlm);
  expect([await fund(bob.publicKey()), await fund('nonsense'), await fund('')]).toEqual([
    400, 400, 400,
  ]);

  await net.send(bob, transfer(bob, alice.publicKey(), oneXlm));
  const spent = await net.balance(bob);
  expect(await fund(bob.publicKey())).toBe(200);
  expect(await net.balance(bob)).toBe(spent + 10_000n * oneXlm);
});

test('an issued asset is deployed, trusted and minted, and Horizon shows it', async () => {
  const [issuer, bob] = [await net.newAccount(), await net.newAccount()];
  const asset = new Asset('USDC', issuer.publicKey());
  const usdc = asset.contractId(net.sandbox.passphrase);
  const mint = () => net.send(issuer, invoke(usdc, 'mint', bob.publicKey(), 15n));
  await net.send(issuer, Operation.createStellarAssetContract({ asset }));
  await net.send(bob, invoke(usdc, 'trust', bob.publicKey()));
  await mint();

  expect((await (await horizonAccount(bob.publicKey())).json()).balances).toMatchObject([
    { asset_type: 'credit_alphanum4', asset_code: 'USDC', balance: '0.0000015' },
    { asset_type: 'native', selling_liabilities: '0.0000000' },
  ]);
  expect((await horizonAccount(Keypair.random().publicKey())).status).toBe(404);

  await expect(net.sandbox.removeTrustline(bob.publicKey(), usdc)).rejects.toThrow('empty');
  await net.send(bob, invoke(usdc, 'burn', bob.publicKey(), 15n));
  await net.sandbox.removeTrustline(bob.publicKey(), usdc);
  await expect(mint()).rejects.toThrow('Error(Contract, #13)');
  expect((await net.server.getAccountEntry(bob.publicKey())).numSubEntries).toBe(0);
});

test('XDR can be asked for as JSON', async () => {
  const { txHash: hash } = await net.send(alice, transfer(alice, alice.publicKey(), 7n));
  const { result } = await net.call('getTransaction', { hash, xdrFormat: 'json' });
  expect(result.envelopeXdr).toBeUndefined();
  expect(result.envelopeJson.tx.tx.source_account).toBe(alice.publicKey());
  expect(result.events.contractEventsJson[0][0].body.v0.data).toEqual({ i128: '7' });
});

test('bad requests get the error codes of a real server', async () => {
  const code = async (method, params?) => (await net.call(method, params)).error.code;
  const key = balanceKey(xlm, xlm).toXdr('base64');
  const ttlKey = xdr.LedgerKey.ttl(new xdr.LedgerKeyTtl({ keyHash: new Uint8Array(32) }));
  expect(await code('toString')).toBe(-32601);
  expect(await code('getHealth', [])).toBe(-32602);
  expect(await code('getTransaction', { hash: 'abc' })).toBe(-32602);
  expect(await code('sendTransaction', { transaction: 'AAAA' })).toBe(-32602);
  expect(await code('getLedgerEntries', { keys: Array(201).fill(key) })).toBe(-32602);
  expect(await code('getLedgerEntries', { keys: [ttlKey.toXdr('base64')] })).toBe(-32602);

  const post = (body) => net.sandbox.fetch(new Request(`${net.url}/rpc`, { method: 'POST', body }));
  expect((await (await post('{')).json()).error.code).toBe(-32700);
  expect((await post(' '.repeat(512 * 1024 + 1))).status).toBe(413);
  expect((await post('{}')).headers.get('access-control-allow-origin')).toBe('*');
});

test('over HTTP a long body is refused, and a page of any origin may ask', async () => {
  const ask = (init) => fetch(`${net.url}/rpc`, init);
  expect((await ask({ method: 'POST', body: ' '.repeat(512 * 1024 + 1) })).status).toBe(413);
  const headers = { 'access-control-request-headers': 'content-type' };
  const preflight = await ask({ method: 'OPTIONS', headers });
  expect(preflight.status).toBe(204);
  expect(preflight.headers.get('access-control-allow-headers')).toBe('content-type');
  expect(preflight.headers.get('access-control-allow-origin')).toBe('*');
});

test('a busy port gets a clear message', async () => {
  const port = Number(new URL(net.url).port);
  await expect(listen(net.sandbox.fetch, { port })).rejects.toThrow(
    `Port ${port} is already in use`,
  );
});
