import { Keypair } from '@stellar/stellar-sdk/base';
import { afterEach, expect, test, vi } from 'vitest';
import { createSign, verify } from './ed25519.ts';

afterEach(() => void vi.unstubAllGlobals());

test.each([true, false])("signatures equal the SDK's (WebCrypto: %s)", async (hasWebCrypto) => {
  const [keypair, stranger] = [Keypair.random(), Keypair.random()];
  const message = new Uint8Array(32).fill(7);
  const expected = keypair.sign(message);
  const sdkCalls = [vi.spyOn(keypair, 'sign'), vi.spyOn(keypair, 'verify')];
  if (!hasWebCrypto) vi.stubGlobal('crypto', {});

  const signature = await createSign(keypair)(message);
  expect(signature).toEqual(expected);
  expect(await verify(keypair, message, signature)).toBe(true);
  expect(await verify(stranger, message, signature)).toBe(false);
  expect(await verify(keypair, new Uint8Array(32), signature)).toBe(false);
  expect(await verify(keypair, message, signature.slice(1))).toBe(false);
  for (const spy of sdkCalls) expect(spy.mock.calls.length === 0).toBe(hasWebCrypto);
});
