#!/usr/bin/env node
import { existsSync } from 'node:fs';
import path from 'node:path';
import { INDEXER_NODE_FLAGS, installDependencies, launch, root } from './launch.mjs';

// An installed package runs its build, since Node does not strip types under node_modules.
const isCheckout = existsSync(path.join(root, 'cli/main.ts'));
if (isCheckout) installDependencies();
const args = process.argv.slice(2);
const nodeFlags = args[0] === 'indexer' ? INDEXER_NODE_FLAGS : [];
await launch(isCheckout ? 'cli/main.ts' : 'build/package/cli/main.js', args, nodeFlags);
