// node scripts/bootstrap.mjs <script> [arguments…]: runs a script even on a fresh clone.
import { installDependencies, launch } from '#cli/launch.mjs';

const [script = '', ...args] = process.argv.slice(2);
installDependencies();
await launch(script, args);
