import { createInterface } from 'node:readline';
import { MAINNET_PASSPHRASE } from '#client/config.ts';

async function readLine(): Promise<string> {
  const lines = createInterface({ input: process.stdin, terminal: false });
  const { value = '' } = await lines[Symbol.asyncIterator]().next();
  lines.close();
  return value.trim();
}

/** Goes by the passphrase, so no other way of naming mainnet avoids the question. */
export async function confirmOnMainnet(passphrase: string): Promise<void> {
  if (passphrase !== MAINNET_PASSPHRASE) return;
  console.log('\nThis is mainnet: the fees are real XLM, and the contracts have not been audited.');
  process.stdout.write('Type "mainnet" to go on: ');
  if ((await readLine()) !== 'mainnet') throw new Error('Not confirmed. Nothing was sent.');
}
