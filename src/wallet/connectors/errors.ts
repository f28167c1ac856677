import { ClientError } from '#client/errors/errors.ts';

/** The wallet did not give access or a signature. Nothing was sent. */
export class WalletError extends ClientError {
  override readonly name = 'WalletError';
}

export class NotInstalledError extends WalletError {
  readonly wallet: string;
  readonly homepage: string;

  constructor(wallet: string, homepage: string) {
    super(`${wallet} was not found in this browser. Install it, then reload this page.`);
    this.wallet = wallet;
    this.homepage = homepage;
  }
}

/** The wallet no longer allows the site. Asked to sign again, it first offers to connect. */
export class NotAllowedError extends WalletError {}

export function declinedError(wallet: string): WalletError {
  return new WalletError(
    `You declined in ${wallet}, so nothing was sent. Try again when you are ready.`,
  );
}

export function otherAccountError(wallet: string): WalletError {
  return new WalletError(`${wallet} has switched to another account. Nothing was signed.`);
}

const MAX_QUOTED_CHARACTERS = 200;

/** Libraries throw errors, plain objects and bare strings. */
export function messageOf(failure: unknown): string {
  const message: unknown =
    typeof failure === 'object' && failure !== null && 'message' in failure
      ? failure.message
      : failure;
  return typeof message === 'string' ? message.slice(0, MAX_QUOTED_CHARACTERS) : '';
}

/** For wallets that give one code, or none, to every failure: their own words are all that is known. */
export function refusalError(
  wallet: string,
  what: 'connect' | 'sign',
  failure: unknown,
): WalletError {
  const words = messageOf(failure);
  const reason = words ? `It says: “${words}”` : 'It gave no reason.';
  return new WalletError(`${wallet} did not ${what}. ${reason}`, { cause: failure });
}
