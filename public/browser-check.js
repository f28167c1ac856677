// Tells a browser that is older than the baseline so, in syntax that any of them can read. Without
// its root element the app does not start.
(function () {
  function isRecent() {
    try {
      return (
        new RegExp('(?<=a)b').test('ab') && // Safari 16.4
        CSS.supports('color', 'color-mix(in srgb, red, red)') && // Chrome 111
        [
          Array.prototype.toSorted, // Firefox 115
          Array.prototype.findLast,
          Array.prototype.at,
          'timeout' in AbortSignal,
          Object.hasOwn,
          window.structuredClone,
          window.BigInt,
        ].every(Boolean)
      );
      // oxlint-disable-next-line no-unused-vars -- Leaving it out is newer syntax.
    } catch (error) {
      return false;
    }
  }
  if (isRecent()) return;
  document.getElementById('too-old').hidden = false;
  document.body.removeChild(document.getElementById('root'));
})();
