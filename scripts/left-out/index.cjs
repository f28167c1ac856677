// `overrides` in package.json puts this in the place of `viem` and `es-toolkit`, which between them
// are 13,000 files to install. WalletConnect's builds never import the second, and take from the
// first only this function, to check Ethereum sign-ins.
exports.recoverAddress = () => {
  throw new Error('Ethereum signatures are not supported.');
};
