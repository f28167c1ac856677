// A few posts by the demo accounts that are creators, written through the service's own API.
import { read } from '#client/calls/read.ts';
import { createChain } from '#client/chain.ts';
import type { Config } from '#client/config.ts';
import { type PostContent, publishPost } from '#client/posts/requests.ts';
import { signIn } from '#client/posts/sign-in.ts';
import { keypairSigner } from '#client/transactions/signer.ts';

/** By handle, oldest first. */
const postsByHandle: Record<string, PostContent[]> = {
  night_shift: [
    {
      minKeys: 1,
      text: 'Welcome in. The track list goes up here a day before each show, and you can ask for one song a month.',
    },
    {
      minKeys: 10,
      text: 'For those with ten keys: six seats in the studio for the last show of the month. Doors open at eleven.\nhttps://example.com/night-shift/seats',
    },
    {
      minKeys: 1,
      text: 'Friday’s show, uncut, with the twenty minutes that the storm took off the air:\nhttps://example.com/night-shift/uncut',
    },
  ],
};

/** `site` is an origin that the service at `config.postsUrl` signs people in to. */
export async function seedPosts(config: Config, site: string): Promise<void> {
  const chain = createChain(config);
  const signers = Object.values(config.demoAccounts ?? {}).map((secret) => keypairSigner(secret));
  for (const [handle, posts] of Object.entries(postsByHandle)) {
    const found = await read(chain, chain.keys.find_creator_by_handle({ handle }));
    const signer = signers.find(({ address }) => address === found?.creator);
    if (!signer) continue;
    const author = { creator: signer.address, token: await signIn(chain, signer, site) };
    for (const post of posts) await publishPost(chain, author, post);
  }
}
