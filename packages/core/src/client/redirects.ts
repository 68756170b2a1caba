import { keyOf } from '../document/linkage'
import { isArray, isObject } from '../document/members'
import type { Identifier } from '../document/types'

// A 301 or 302 turns a POST into a GET, whose answer looks like success. A 303, 307 or 308 does no harm, but a browser
// does not say which it was, and with `redirect: 'manual'` it would follow none of them.

/** Where a redirect took a write, without the query, if that may have made a GET of it. */
export function redirectOf(method: string, url: string, response: Response): string | undefined {
  const [from, to] = [url, response.url ?? ''].map((one) => one.split('?')[0]!) as [string, string]
  if (method === 'GET') return undefined
  if (response.redirected !== undefined) return response.redirected && method === 'POST' ? to : undefined
  // React Native does not tell of redirects, and on Android they make a GET of any method.
  const bare = (one: string): string => one.replace(/^https?:|\/$/g, '')
  return from !== to && bare(from) === bare(to) ? to : undefined
}

/** Whether an answer lists every target that a request adds, so that it does not matter how it came about. */
export function listsAll(sent: unknown, answered: unknown): boolean {
  const [wanted, listed] = [sent, answered].map((body) =>
    isObject(body) && isArray(body.data) ? (body.data as Identifier[]).filter(Boolean).map(keyOf) : [],
  ) as [string[], string[]]
  return wanted.length > 0 && wanted.every((key) => listed.includes(key))
}
