import { SideloadError } from '../document/errors'
import { readJson } from '../document/json'
import { keyOf } from '../document/linkage'
import { isArray, isObject } from '../document/members'
import type { Identifier } from '../document/types'
import type { OutgoingRequest } from './options'
import type { ReceivedResponse } from './round-trip'

// A 301 or 302 turns a POST into a GET, whose response looks like success. A 303, 307 or 308 does no harm, but a browser
// does not say which it was, and with `redirect: 'manual'` it would follow none of them.

/** The refusals that a GET would have met the first time too. */
const NO_SUCH_READ = [400, 403, 404, 405, 406, 410, 422, 501]

/** Where a redirect took a write, without the query, if that may have made a GET of it. */
export function redirectOf(method: string, url: string, response: Response): string | undefined {
  if (method === 'GET') return undefined
  const from = url.split('?')[0]!
  const to = (response.url ?? '').split('?')[0]!
  if (response.redirected !== undefined) return response.redirected && method === 'POST' ? to : undefined
  // React Native does not tell of redirects, and on Android they make a GET of any method.
  const bare = (one: string): string => one.replace(/^https?:|\/$/g, '')
  return from !== to && bare(from) === bare(to) ? to : undefined
}

/** Whether the 200 of a redirected write may be the response to a GET. It sends a GET of the same URL to compare. */
export async function mayHaveBecomeGet(
  { method, url, body, context }: OutgoingRequest,
  received: ReceivedResponse,
  trip: (request: OutgoingRequest) => Promise<ReceivedResponse>,
): Promise<boolean> {
  try {
    const listed = keysIn(received.body)
    const added = method === 'POST' ? keysIn(body) : undefined
    // With all of its targets linked, it does not matter how that came about.
    if (added?.length && added.every((key) => listed?.includes(key))) return false

    const { response, body: read } = await trip({ method: 'GET', url, body: undefined, context })
    const isAlike = (): boolean => response.url === received.response.url && !keysIn(read) === !listed
    return response.ok ? isAlike() : !NO_SUCH_READ.includes(response.status)
  } catch (error) {
    if (!(error instanceof SideloadError)) throw error
    return true
  }
}

/** The resources in a body's `data`, if that is a list. */
function keysIn(body: unknown): string[] | undefined {
  const json = readJson(body)
  return isObject(json) && isArray(json.data)
    ? (json.data as Identifier[]).filter(Boolean).map(keyOf)
    : undefined
}
