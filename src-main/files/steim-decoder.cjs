// CommonJS, because only `require` loads a module on demand without waiting, bundled or not.
/* global exports, require */
/* eslint-disable @typescript-eslint/no-require-imports */

/** Even its Node entry registers a custom element as it loads, so it is lent these meanwhile. */
const BROWSER_STAND_INS = { HTMLDivElement: Object, customElements: { define() {} } };

let decoder;

function requireDecoder() {
  const lent = Object.entries(BROWSER_STAND_INS).filter(([name]) => !(name in globalThis));
  Object.assign(globalThis, Object.fromEntries(lent));
  try {
    return require('seisplotjs').seedcodec.decompress;
  } finally {
    for (const [name] of lent) Reflect.deleteProperty(globalThis, name);
  }
}

exports.loadSteimDecoder = () => (decoder ??= requireDecoder());
