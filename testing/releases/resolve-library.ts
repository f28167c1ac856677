// For `node --import`: lets an example import 'conviction' from a checkout that has not been built.
import { registerHooks } from 'node:module';

const library = import.meta.resolve('#client/index.ts');

registerHooks({
  resolve: (specifier, context, next) =>
    next(specifier === 'conviction' ? library : specifier, context),
});
