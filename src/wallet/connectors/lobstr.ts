// The LOBSTR signer extension, which passes each request on to the LOBSTR app. It takes neither an
// account nor a network, so only the check of what it signed can catch a wrong one.
import * as lobstr from '@lobstrco/signer-extension-api';
import { StrKey } from '@stellar/stellar-sdk/base';
import type { Connection, Connector } from './connector.ts';
import { NotInstalledError, otherAccountError, refusalError } from './errors.ts';

const NAME = 'LOBSTR';
/** Where the library keeps the handle of the chosen account. Each tab has to ask for its own. */
const HANDLE_KEY = 'LOBSTR_CONNECTION_KEY';

/** Without the extension, every other call would wait for ever. */
async function requireExtension(): Promise<void> {
  if (!(await lobstr.isConnected()) && !(await lobstr.isConnected()))
    throw new NotInstalledError(NAME, 'https://lobstr.co/signer-extension/');
}

async function ask(what: 'connect' | 'sign', request: () => Promise<string>): Promise<string> {
  await requireExtension();
  const answer = await request().catch((failure: unknown) => {
    throw refusalError(NAME, what, failure);
  });
  if (!answer) throw refusalError(NAME, what, undefined);
  return answer;
}

function connection(address: string): Connection {
  async function askToSign(request: () => Promise<string>): Promise<string> {
    if (
      !sessionStorage.getItem(HANDLE_KEY) &&
      (await ask('connect', lobstr.getPublicKey)) !== address
    ) {
      sessionStorage.removeItem(HANDLE_KEY);
      throw otherAccountError(NAME);
    }
    return ask('sign', request);
  }

  return {
    state: { name: NAME, address, memo: address },
    sign: (envelope) => askToSign(() => lobstr.signTransaction(envelope)),
    signMessage: (message) =>
      askToSign(async () => (await lobstr.signMessage(message))?.signedMessage ?? ''),
  };
}

export const connector: Connector = {
  connect: async () => connection(await ask('connect', lobstr.getPublicKey)),
  // Asking for the address always prompts, so the last one is remembered.
  restore: async (_config, address = '') =>
    StrKey.isValidEd25519PublicKey(address) ? connection(address) : undefined,
};
