// The tokens with which this browser is signed in to the posts service.
import * as v from 'valibot';
import { type KeptFormat, openKept } from '#chain/kept/kept.ts';
import type { Config } from '#client/config.ts';
import { endToken } from '#client/posts/requests.ts';

export interface SignIn {
  account: string;
  token: string;
}

const MAX_SIGN_INS = 10;

/** Newest first. The service says when one has ended, so the device's date plays no part. */
export const SIGN_INS: KeptFormat<SignIn[]> = {
  name: 'sign-ins',
  version: 1,
  scope: 'deployment',
  schema: v.pipe(
    v.array(
      v.object({
        account: v.pipe(v.string(), v.length(56)),
        token: v.pipe(v.string(), v.regex(/^[\w-]{1,200}$/)),
      }),
    ),
    v.maxLength(MAX_SIGN_INS),
  ),
  empty: [],
};

export function keepSignIn(config: Config, signIn: SignIn): void {
  openKept(SIGN_INS, config).update((all) =>
    [signIn, ...all.filter(({ account }) => account !== signIn.account)].slice(0, MAX_SIGN_INS),
  );
}

export function forgetSignIn(config: Config, token: string): void {
  openKept(SIGN_INS, config).update((all) => all.filter((each) => each.token !== token));
}

/** Signs every account out. A token that the service is not told of lapses within a day. */
export function signOut(config: Config): void {
  for (const { token } of openKept(SIGN_INS, config).get()) {
    forgetSignIn(config, token);
    endToken({ config }, token).catch(() => undefined);
  }
}
