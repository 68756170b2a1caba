import { isPlainObject } from '../document/members'
import type { RequestOptions } from './options'

type Sender = Pick<RequestOptions, 'headers' | 'context'>

/** Whether two calls may share a request, as far as what is not plain data goes. */
export function isSameSender(a: Sender, b: Sender): boolean {
  return isAlike(a.headers, b.headers) && isAlike(a.context, b.context)
}

/** Each render makes a new object literal. Anything else, such as a function or a `Headers`, counts by identity. */
function isAlike(a: unknown, b: unknown): boolean {
  if (a === b || !isPlainObject(a) || !isPlainObject(b)) return a === b
  return Object.keys({ ...a, ...b }).every((key) => a[key] === b[key])
}
