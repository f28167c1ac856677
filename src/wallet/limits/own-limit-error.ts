import { ClientError } from '#client/errors/errors.ts';

/** A cap or a break did what it was set for. Nothing went wrong, and another try would not help. */
export class OwnLimitError extends ClientError {
  override readonly name = 'OwnLimitError';
}
