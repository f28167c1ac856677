/** Features that the build may name though the baseline lacks them, by why each does no harm. */
const BY_REASON = {
  'src/app/polyfills.ts supplies it': [
    'javascript.builtins.Map.groupBy',
    'javascript.builtins.Object.groupBy',
    'javascript.builtins.Promise.withResolvers',
  ],
  'a library asks first, or uses it only when we do': [
    'api.Element.checkVisibility',
    'api.Element.startViewTransition',
    'api.Navigator.connection',
    'html.global_attributes.is',
    'javascript.builtins.Uint8Array.fromBase64',
    'javascript.builtins.Uint8Array.fromHex',
    'javascript.builtins.Uint8Array.toBase64',
    'javascript.builtins.Uint8Array.toHex',
  ],
  'we ask first, and do without': ['api.Navigator.share'],
  'a method of ours has the same name': [
    'api.Response.bytes',
    'javascript.builtins.ArrayBuffer.transfer',
  ],
  'the bundler adds the prefixed form': [
    'css.properties.text-decoration.dotted',
    'css.properties.text-size-adjust',
    'css.properties.user-select',
  ],
  'it is a nicety that a browser may ignore': [
    'css.properties.cursor',
    'css.properties.resize',
    'css.properties.text-wrap',
  ],
};

const allowed = Object.values(BY_REASON).flat();

/** A property brings its values with it. */
export const isAllowed = (feature: string): boolean =>
  allowed.some((each) => `${feature}.`.startsWith(`${each}.`));
