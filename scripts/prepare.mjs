// npm runs this before it packs the package or installs it from git, and both need the build. It also
// runs it after a checkout installs its own dependencies, and a checkout runs from the sources.
import path from 'node:path';
import { installDependencies, launch, root } from '#cli/launch.mjs';

const { npm_command: command = '', npm_config_local_prefix: project = '' } = process.env;
const isOwnInstall = ['install', 'ci'].includes(command) && path.relative(project, root) === '';
if (!isOwnInstall) {
  installDependencies();
  await launch('scripts/build-package.ts', []);
}
