import { createContext, runInContext, type Context } from 'node:vm'

// Both lists follow lib/VM/JSLib and lib/InternalJavaScript in Hermes 250829098.0.16, one patch before the Hermes of
// React Native 0.86.3. The bundle adds React Native's own globals, as it does on a device.

const GLOBALS = `
  globalThis undefined NaN Infinity eval isFinite isNaN parseFloat parseInt
  decodeURI decodeURIComponent encodeURI encodeURIComponent escape unescape
  Object Function Array String Number Boolean BigInt Symbol Date RegExp Promise Proxy Reflect JSON Math Intl
  Map Set WeakMap WeakSet WeakRef
  Error AggregateError EvalError RangeError ReferenceError SyntaxError TypeError URIError
  ArrayBuffer DataView Int8Array Int16Array Int32Array BigInt64Array Float32Array Float64Array
  Uint8Array Uint8ClampedArray Uint16Array Uint32Array BigUint64Array`

/** What V8 has on those globals, in one version of Node or another, and Hermes has not. */
const MISSING = {
  Array: 'fromAsync',
  'Array.prototype': 'toSorted',
  'ArrayBuffer.prototype': 'detached maxByteLength resizable resize transfer transferToFixedLength',
  Intl: 'DisplayNames DurationFormat ListFormat Locale PluralRules RelativeTimeFormat Segmenter supportedValuesOf',
  JSON: 'isRawJSON rawJSON',
  Map: 'groupBy',
  Object: 'groupBy',
  RegExp: 'escape',
  'String.prototype': 'anchor big blink bold fixed fontcolor fontsize italics link small strike sub sup',
  Uint8Array: 'fromBase64 fromHex',
  'Uint8Array.prototype': 'setFromBase64 setFromHex toBase64 toHex',
  'Uint8Array.prototype.__proto__': 'toReversed toSorted with',
  '[].values().__proto__.__proto__': 'drop every filter find flatMap forEach map reduce some take toArray',
}

const words = (text: string): string[] => text.trim().split(/\s+/)

/** A V8 context that is cut down to the built-ins of Hermes, with `host` as the globals that an app gives it. */
export function createHermesRealm(host: object): Context {
  const realm = createContext()
  const global = runInContext('globalThis', realm)
  for (const [holder, names] of Object.entries(MISSING))
    for (const name of words(names)) delete runInContext(holder, realm)[name]
  for (const name of Object.getOwnPropertyNames(global))
    if (!words(GLOBALS).includes(name)) delete global[name]
  return Object.assign(realm, { atob, btoa, TextEncoder, HermesInternal: { hasPromise: () => true } }, host)
}
