import { expect, onTestFinished, test } from 'vitest';
import { packageRoot } from '#cli/package-files.ts';
import { listen } from '#services/listen.ts';
import { newCreator, trade } from '#testing/posts-rig.ts';
import { runProgram } from '#testing/run-cli.ts';
import { startWorld } from '#testing/world.ts';

test('the example lets in a holder, once for each signature, and nobody else', async () => {
  const world = await startWorld();
  onTestFinished(() => world.stop());
  const site = await listen(() => Response.json(world.config));
  onTestFinished(site.close);
  const creator = await newCreator(world);
  const library = '--import=./testing/releases/resolve-library.ts';
  const args = [library, 'examples/holders-door.mjs', site.url, creator.address, '0'];
  const door = runProgram(process.execPath, args, { cwd: packageRoot });
  onTestFinished(() => void door.child.kill());
  const port = (await door.waitFor(/Port \d+/)).slice(5);
  const ask = (query) => fetch(`http://127.0.0.1:${port}/?${String(new URLSearchParams(query))}`);
  const { user2 } = world.accounts;
  const prove = async () => {
    const message = await (await ask({ account: user2.address })).text();
    return { account: user2.address, message, signature: await user2.signMessage(message) };
  };

  expect((await ask(await prove())).status).toBe(403);
  await trade(world, user2, creator, 1);
  const proof = await prove();
  expect(await (await ask(proof)).text()).toBe('Come in.');
  expect((await ask(proof)).status).toBe(401);
});
