import { readFileSync } from 'node:fs';
import { Address, nativeToScVal, Operation, scValToNative } from '@stellar/stellar-sdk';
import { afterAll, beforeAll, expect, test } from 'vitest';
import { day, invoke, oneXlm, resultCode, signed, sorobanData, startFixture } from './fixture.ts';

const wasm = readFileSync(new URL('../../contracts/wasm/access.wasm', import.meta.url));

let net, admin, access;
beforeAll(async () => {
  net = await startFixture();
  admin = await net.newAccount();
  const uploaded = await net.send(admin, Operation.uploadContractWasm({ wasm }));
  const address = new Address(admin.publicKey());
  const creation = Operation.createCustomContract({
    address,
    wasmHash: scValToNative(uploaded.returnValue),
    constructorArgs: [address.toScVal(), nativeToScVal(172_800n, { type: 'u64' })],
  });
  access = scValToNative((await net.send(admin, creation)).returnValue);
});
afterAll(() => net.stop());

const change = (name, role) => invoke(access, name, admin.publicKey(), admin.publicKey(), role);
const hasRole = (role) => net.read(admin, invoke(access, 'has_role', admin.publicKey(), role));

test('uploaded code runs within what its simulation declares, writing and removing', async () => {
  await net.send(admin, change('assign_role', 1));
  expect(await hasRole(1)).toBe(true);
  await net.send(admin, change('revoke_role', 1));
  expect(await hasRole(1)).toBe(false);
});

test('archived code is restored by the call that needs it', async () => {
  await net.call('sandbox_advanceTime', { seconds: 1000 * day });
  const restored = await net.send(admin, change('assign_role', 2));
  expect(restored.resultXdr.feeCharged).toBeGreaterThan(oneXlm);
  expect(await hasRole(2)).toBe(true);
});

test('bytes that are not Wasm are refused in simulation and in the ledger', async () => {
  const junk = Operation.uploadContractWasm({ wasm: new Uint8Array(100) });
  await expect(net.prepare(admin, junk)).rejects.toThrow('Error(WasmVm, InvalidAction)');
  const data = sorobanData(await net.prepare(admin, Operation.uploadContractWasm({ wasm })));
  const failed = await net.apply(
    signed(await net.build(admin, junk, { sorobanData: data }), admin),
  );
  expect(resultCode(failed.resultXdr)).toBe('invokeHostFunctionTrapped');
});
