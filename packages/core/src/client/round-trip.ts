import { DocumentError, NetworkError, reasonOf, SideloadError } from '../document/errors'
import type { ClientOptions, HeadersOption, OutgoingRequest, RequestOptions } from './options'
import { DEFAULT_MAX_BODY_BYTES, readBody, type Body } from './response'

export interface ReceivedResponse {
  readonly response: Response
  readonly body: Body
}

export interface TripOptions extends Pick<RequestOptions, 'headers' | 'signal'> {
  readonly mediaType: string
  readonly adapterHeaders?: HeadersOption | undefined
  /** An HTTP cache must ask the server before it responds. */
  readonly revalidates: boolean
  readonly outlivesPage?: boolean | undefined
  readonly beforeSend?: (() => void) | undefined
  readonly afterSend?: ((response: Response) => void) | undefined
}

/** A browser refuses a `keepalive` request if the bodies of all those in flight would pass 64 KiB. Larger ones go without. */
let keepaliveBytesLeft = 60_000

/** Sends a request once, and reads its body. */
export async function roundTrip(
  client: ClientOptions,
  request: OutgoingRequest,
  { mediaType, revalidates, signal, outlivesPage, beforeSend, afterSend, ...options }: TripOptions,
): Promise<ReceivedResponse> {
  const { method, url, body, upload } = request
  const { timeout, credentials, maxBodyBytes = DEFAULT_MAX_BODY_BYTES, fetch = globalThis.fetch } = client
  const controller = new AbortController()
  const transfer = async (): Promise<ReceivedResponse> => {
    const byMode = revalidates && hasCacheModes(fetch)
    const headers = new Headers({
      accept: mediaType,
      ...(body !== undefined && { 'content-type': mediaType }),
      ...(revalidates && !byMode && { 'cache-control': 'no-cache' }),
    })
    for (const given of [options.adapterHeaders, client.headers, options.headers])
      if (given) await addHeaders(headers, given, request)
    if (controller.signal.aborted) throw named('AbortError')
    beforeSend?.()
    const size = outlivesPage && !upload ? new Blob([body ?? '']).size : Infinity
    const keepalive = size <= keepaliveBytesLeft
    if (keepalive) keepaliveBytesLeft -= size
    try {
      const response = await fetch(url, {
        method,
        headers,
        body: body ?? (upload as BodyInit | undefined),
        signal: controller.signal,
        ...(credentials && { credentials }),
        ...(keepalive && { keepalive }),
        ...(byMode && { cache: 'no-cache' }),
      })
      afterSend?.(response)
      const reading = readBody(response, maxBodyBytes)
      // A refusal's status must get through even when its body does not.
      return { response, body: await (response.ok ? reading : reading.catch(() => '')) }
    } catch (cause) {
      if (cause instanceof DocumentError) throw cause
      throw new NetworkError(`no answer (${reasonOf(cause)})`, { cause })
    } finally {
      if (keepalive) keepaliveBytesLeft += size
    }
  }

  // The race makes a signal and a time-out work on a slow `headers` function, and on a `fetch` that ignores them.
  let timer: ReturnType<typeof setTimeout> | undefined
  const timedOut = new Promise<never>((_, reject) => {
    const giveUp = (): void =>
      reject(new NetworkError(`timed out after ${timeout} ms`, { cause: named('TimeoutError') }))
    if (timeout && timeout < 2 ** 31) timer = setTimeout(giveUp, timeout)
  })
  try {
    return await unlessAborted(signal, () => Promise.race([timedOut, transfer()]), controller)
  } catch (reason) {
    controller.abort(reason)
    throw reason
  } finally {
    clearTimeout(timer)
  }
}

/** Rejects as soon as the signal is aborted, however long the work goes on, and passes that on to its `controller`. */
export function unlessAborted<Result>(
  signal: AbortSignal | undefined,
  work: () => Promise<Result>,
  controller?: AbortController,
): Promise<Result> {
  if (!signal) return work()
  return new Promise((resolve, reject) => {
    const abort = (): void => {
      reject(signal.reason ?? named('AbortError'))
      controller?.abort(signal.reason)
    }
    if (signal.aborted) return abort()
    signal.addEventListener('abort', abort)
    void work()
      .then(resolve, reject)
      .finally(() => signal.removeEventListener('abort', abort))
  })
}

/**
 * In a browser, a `Cache-Control` header would need the server's leave under CORS. The polyfill in React Native has no
 * CORS, and turns the mode into a `_=` parameter, which strict servers refuse. On a server, Next.js takes the mode as a
 * setting for how to render the page, and one write would change that for every page that shares the client.
 */
function hasCacheModes(fetch: object): boolean {
  const isPolyfill = 'polyfill' in fetch || globalThis.navigator?.product === 'ReactNative'
  const isBrowser = typeof location !== 'undefined'
  return isBrowser && !isPolyfill && typeof Request !== 'undefined' && 'cache' in Request.prototype
}

function named(name: string): Error {
  return Object.assign(new Error(name), { name })
}

async function addHeaders(headers: Headers, option: HeadersOption, request: OutgoingRequest): Promise<void> {
  const given = (typeof option === 'function' ? await option(request) : option) ?? {}
  const entries = Symbol.iterator in given ? given : Object.entries(given)
  for (const [name, value] of entries) {
    try {
      if (value !== undefined && value !== null) headers.set(name, value)
    } catch {
      // The platform's own error quotes the value, which may be a token.
      throw new SideloadError(`The header "${name}" has a character that HTTP does not allow`)
    }
  }
}
