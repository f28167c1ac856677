// Imported first, since modules of the sandbox use `Buffer` as they load. The slash names the package.
import { Buffer } from 'buffer/';

Object.assign(globalThis, { Buffer });
