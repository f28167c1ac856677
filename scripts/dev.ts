// npm run dev: Vite with hot reload, in front of the same stack that npm start runs.
import { Command } from 'commander';
import { createServer } from 'vite';
import {
  addStartOptions,
  runUntilInterrupted,
  type StartOptions,
  toStackOptions,
} from '#cli/commands/start.ts';
import { startStack } from '#cli/stack.ts';
import { runScript } from './run.ts';

const stackPaths = '^/(config\\.json|rpc|friendbot|horizon|indexer|posts)\\b';

const options = addStartOptions(new Command('npm run dev --')).parse().opts<StartOptions>();

await runScript(() =>
  runUntilInterrupted(async (control) => {
    const stack = await startStack({
      ...toStackOptions(options),
      ...control,
      port: 0,
      sitePort: options.port,
    });
    try {
      const vite = await createServer({
        server: {
          host: '127.0.0.1',
          port: options.port,
          strictPort: true,
          proxy: { [stackPaths]: stack.url },
        },
      });
      await vite.listen().catch(async (error: unknown) => {
        await vite.close();
        throw error;
      });
      return {
        url: vite.resolvedUrls?.local[0] ?? '',
        stop: () => vite.close().then(() => stack.stop()),
      };
    } catch (error) {
      await stack.stop();
      throw error;
    }
  }),
);
