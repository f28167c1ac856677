import { writeFileSync } from 'node:fs';
import { Command } from 'commander';
import { randomSecret } from '#client/deploy/secrets.ts';
import { keypairSigner } from '#client/transactions/signer.ts';

function run(file: string): void {
  const secret = randomSecret();
  try {
    writeFileSync(file, `${secret}\n`, { flag: 'wx', mode: 0o600 });
  } catch (cause) {
    if ((cause as NodeJS.ErrnoException).code !== 'EEXIST') throw cause;
    throw new Error(`${file} exists, and is left as it is.`, { cause });
  }
  console.log(keypairSigner(secret).address);
}

export function keygenCommand(): Command {
  return new Command('keygen')
    .description('Write a new secret key to a file that only you can read, and print its address.')
    .argument('<file>', 'must not exist yet')
    .action(run);
}
