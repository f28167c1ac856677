import { mkdtempSync, rmSync, statSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import path from 'node:path';
import { afterAll, afterEach, expect, test, vi } from 'vitest';
import { randomSecret } from '#client/deploy/secrets.ts';
import { keypairSigner } from '#client/transactions/signer.ts';
import { runCommand } from '#testing/run-command.ts';
import { keygenCommand } from './commands/keygen.ts';
import { signerFromEnvironment } from './secrets.ts';

const folder = mkdtempSync(path.join(tmpdir(), 'conviction-secret-'));
const file = path.join(folder, 'key');
const secret = randomSecret();
const { address } = keypairSigner(secret);
afterEach(() => vi.unstubAllEnvs());
afterAll(() => rmSync(folder, { recursive: true }));

function signerOf(value, named) {
  vi.stubEnv('TEST_SECRET', value).stubEnv('TEST_SECRET_FILE', named);
  return signerFromEnvironment('TEST_SECRET');
}

test.each([
  ['quotes around its value', `"${secret}"`],
  ['quotes around its value', `'${secret}'`],
  ['a public key (G…)', address],
  ['an address (C…)', `C${address.slice(1)}`],
  ['a recovery phrase', 'word '.repeat(24)],
  ['no name before it', `TEST_SECRET=${secret}`],
  ['a space or a line break', `${secret.slice(0, 9)}\n${secret.slice(9)}`],
  ['in capitals', secret.toLowerCase()],
  ['55 characters, not 56', secret.slice(0, -1)],
  ['mistyped', secret.slice(0, -1) + (secret.endsWith('A') ? 'B' : 'A')],
])('a refusal says "%s", and repeats nothing', (cause, value) => {
  expect(() => signerOf(value)).toThrow(cause);
  expect(() => signerOf(value)).not.toThrow(value.slice(20, 30));
});

test.each(['utf8', 'utf16le'])('a key is read from a file in %s', (encoding) => {
  writeFileSync(file, `\uFEFF${secret}\r\n`, encoding);
  expect(signerOf(undefined, file).address).toBe(address);
});

test('a file that is missing, empty or given beside a value is named', () => {
  expect(() => signerOf(undefined, `${file}.gone`)).toThrow('cannot be read (ENOENT)');
  writeFileSync(file, '\n');
  expect(() => signerOf(undefined, file)).toThrow('TEST_SECRET_FILE names is empty');
  expect(() => signerOf(secret, file)).toThrow('not both');
});

test('keygen writes a private file, prints only the address, and never replaces a key', async () => {
  const made = path.join(folder, 'made');
  const printed = await runCommand(keygenCommand(), [made]);
  await expect(runCommand(keygenCommand(), [made])).rejects.toThrow('left as it is');
  expect(signerOf(undefined, made).address).toBe(printed);
  expect(statSync(made).mode & 0o777).toBe(0o600);
});
