import { readFileSync } from 'node:fs';
import path from 'node:path';
import { packageRoot } from '#cli/package-files.ts';

/** The app's path patterns. Read as text, since Node cannot load the pages that they name. */
export function readRoutes(): string[] {
  const source = readFileSync(path.join(packageRoot, 'src/app/routes.ts'), 'utf8');
  return source.match(/(?<=^ {2}')\/[^']*(?=':)/gm) ?? [];
}
