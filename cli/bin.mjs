#!/usr/bin/env node
import { existsSync } from 'node:fs';
import path from 'node:path';
import { installDependencies, launch, root } from './launch.mjs';

// An installed package runs its build, since Node does not strip types under node_modules.
const isCheckout = existsSync(path.join(root, 'cli/main.ts'));
if (isCheckout) installDependencies();
await launch(isCheckout ? 'cli/main.ts' : 'build/package/cli/main.js', process.argv.slice(2));
