import { checkDepth } from '../document/depth'
import { advice } from '../document/development'
import { readErrorObjects } from '../document/error-objects'
import { DocumentError, isFailure, JsonApiError, SideloadError, type FieldNamer } from '../document/errors'
import { readJson } from '../document/json'
import { toList } from '../document/linkage'
import { MEDIA_TYPE } from '../document/media-type'
import { isObject } from '../document/members'
import { parseDocument } from '../document/parse'
import type { JsonApiDocument, Links, Meta } from '../document/types'
import { admit } from '../resource/fit'
import { resolveIdsInUrl, type ResolveId } from '../resource/temporary-id'
import { formatUrl } from '../schema/base-url'
import type { AdapterAnswer, AdapterRequest } from './adapter'
import type { Connection } from './connection'
import type { OutgoingRequest, RequestOptions } from './options'
import { mayHaveBecomeGet, redirectOf } from './redirects'
import { rebaseRelatedLinks } from './related-links'
import { encodeBody } from './request-body'
import { toRefusal } from './response'
import { roundTrip, unlessAborted, type ReceivedResponse } from './round-trip'
import { targetUrl } from './urls'

/** What a response says beside its resources. None of it is stored. */
export interface ResponseInfo {
  readonly status: number
  readonly headers: Headers
  readonly meta: Meta | undefined
  readonly links: Links | undefined
}

/** What the hooks add to a request. */
export interface SendOptions extends RequestOptions {
  readonly realId?: ResolveId
  /** Runs at the last moment before each sending, and may throw to stop it. */
  readonly beforeSend?: () => void
  /** Is called with each response as it comes, also of a 401 that is about to be followed by a refresh. */
  readonly afterSend?: (response: Response) => void
  /** The page may be closing, and the request has to go on without it. */
  readonly outlivesPage?: boolean
  /** The caller has another way if this request fails, so the app is not told of that. */
  readonly isAttempt?: boolean
  /** The query key or the write that it is for. */
  readonly origin?: unknown
  /** Is called with the response, also with a refusal. */
  readonly onAnswer?: ((info: ResponseInfo) => void) | undefined
}

export interface Exchange<Result> extends Pick<AdapterRequest, 'route' | 'resource' | 'headers'> {
  readonly method: string
  readonly url: URL
  readonly body?: unknown
  readonly mediaType?: string
  readonly nameField?: FieldNamer
  /** Sent by `client.request`. */
  readonly isCustomRoute?: boolean
  /** Makes the result. What it throws is reported like any other failure of this request. */
  readonly read: (document: JsonApiDocument, status: number, json: unknown) => Result
}

/** Sends a request, or has the client's adapter do so, and reports its failure. */
export async function send<Result>(
  connection: Connection,
  exchange: Exchange<Result>,
  options: SendOptions,
): Promise<Result> {
  const { model, options: client } = connection
  const { method, mediaType, route, resource } = exchange
  const realId: ResolveId = (temporaryId) => {
    const id = options.realId?.(temporaryId) ?? temporaryId
    if (id !== temporaryId) return id
    throw new SideloadError(
      `${method} was not sent: ${id} is a temporary id, and its create failed or gave no id yet`,
    )
  }
  const textOf = (url: URL): string => resolveIdsInUrl(formatUrl(url, client.baseUrl), realId)
  const url = textOf(exchange.url)
  const encoded = encodeBody(exchange.body, realId, !exchange.isCustomRoute)

  try {
    const { adapter } = client
    if (!adapter) return await transmit(connection, { method, url, ...encoded }, exchange, options)
    let lastJson: unknown
    const read = (document: JsonApiDocument, status: number, json: unknown): AdapterAnswer => {
      lastJson = json
      return { document, status }
    }
    const sendOne = async ({ body, mediaType, headers, ...one }: AdapterRequest): Promise<AdapterAnswer> =>
      transmit(
        connection,
        { method: one.method, url: one.url, ...encodeBody(body, realId) },
        { ...exchange, mediaType, headers, read },
        // The headers of a write are not those of a read that is made for it.
        one.method === 'GET' && method !== 'GET' ? { ...options, onAnswer: undefined } : options,
      )
    const body: unknown = encoded.upload ?? (encoded.body && JSON.parse(encoded.body))
    const { document, status } = await unlessAborted(options.signal, async () =>
      adapter(
        { method, url, body, mediaType, route, resource },
        { options: client, send: sendOne, urlOf: (target) => textOf(targetUrl(connection, target)) },
      ),
    )
    return exchange.read(document, status, lastJson)
  } catch (error) {
    if (isFailure(error)) {
      const message = `${failedAt.get(error) ?? placeOf(method, url)}: ${error.message}`
      // A console prints the stack, which has its own copy of the message.
      error.stack = error.stack?.replace(`: ${error.message}`, () => `: ${message}`)
      error.message = message
      model.log({ level: options.isAttempt ? 'debug' : 'error', domain: 'request', message })
      if (!options.isAttempt) client.onError?.(error)
    } else {
      model.log({ level: 'debug', domain: 'request', message: `${method} ${url}: stopped` })
    }
    throw error
  }
}

/** The request that each error came from, as an adapter may send several. */
const failedAt = new WeakMap<SideloadError, string>()

/** The query is left out of a message: it is long, and may hold what a user typed. */
function placeOf(method: string, url: string, redirect?: string): string {
  return `${method} ${url.split('?')[0]}${redirect === undefined ? '' : ` (redirected to ${redirect})`}`
}

/** Sends one request, and once more after a 401 that `onUnauthorized` has dealt with. */
async function transmit<Result>(
  connection: Connection,
  given: Omit<OutgoingRequest, 'context'>,
  exchange: Exchange<Result>,
  options: SendOptions,
): Promise<Result> {
  const { model, options: client, httpCache } = connection
  const { method, url } = given
  const { mediaType = MEDIA_TYPE, headers: adapterHeaders } = exchange
  const request = { ...given, context: options.context }
  // Next.js refuses to prerender a page that reads `Date.now()`.
  const startedAt = performance.now()
  const log = (event: string): void =>
    model.log({ level: 'debug', domain: 'request', message: `${method} ${url}: ${event}` })
  const trip = (one: OutgoingRequest): Promise<ReceivedResponse> => {
    if (one.method !== 'GET') httpCache.isOutdated = true
    const revalidates = one.method === 'GET' && httpCache.isOutdated
    const received = roundTrip(client, one, { ...options, mediaType, adapterHeaders, revalidates })
    connection.onRequest?.(
      one.method,
      one.url,
      options.origin,
      received.then(({ response }) => response.status),
    )
    return received
  }
  let redirect: string | undefined

  try {
    log('started')
    const reauthorize = connection.reauthorizer.join(exchange.isCustomRoute)
    let received = await trip(request)
    const isUnauthorized = connection.unauthorizedStatuses.includes(received.response.status)
    if (isUnauthorized && (await unlessAborted(options.signal, reauthorize))) received = await trip(request)
    redirect = redirectOf(method, url, received.response)
    const isRedirectedOk = redirect !== undefined && received.response.status === 200
    if (isRedirectedOk && (await mayHaveBecomeGet(request, received, trip))) {
      const problem = `a redirect can turn a write into a GET, so it may not be saved${advice('redirect')}`
      // A POST of `client.request` need not be a write: a search route may well respond to a GET in the same way.
      if (!exchange.isCustomRoute) throw new DocumentError('', problem)
      model.log({
        level: 'warn',
        domain: 'request',
        message: `${placeOf(method, url, redirect)}: ${problem}`,
      })
    }
    const result = readResponse(connection, { ...exchange, method, url }, received, options)
    log(`${received.response.status} in ${Math.round(performance.now() - startedAt)} ms`)
    return result
  } catch (error) {
    if (error instanceof SideloadError) failedAt.set(error, placeOf(method, url, redirect))
    throw error
  }
}

function readResponse<Result>(
  connection: Connection,
  { method, url, nameField, read }: Omit<Exchange<Result>, 'url'> & { readonly url: string },
  { response, body }: ReceivedResponse,
  { onAnswer, origin }: SendOptions,
): Result {
  const { model, options } = connection
  const { status, headers } = response
  if (!response.ok) {
    const refusal = toRefusal(response, body, nameField, options.readErrors)
    onAnswer?.({ status, headers, meta: refusal.meta, links: undefined })
    throw refusal
  }

  const json = readJson(body)
  const isSilent = json === undefined || (method !== 'GET' && saysNothing(json, status))
  const document = isSilent ? {} : parseDocument(typeof json === 'string' ? body : json)
  onAnswer?.({ status, headers, meta: document.meta, links: document.links })
  if (document.errors)
    throw new JsonApiError({ status, errors: document.errors, meta: document.meta, nameField })
  // Only what the hooks request is stored.
  if (origin) checkDepth(document)
  rebaseRelatedLinks(connection, document, url)
  return read(admit(model, document), status, json)
}

/** A write that the server took must not be rolled back because its response is `{}` or PHP's `[]`, or a 202's data has no id yet. */
function saysNothing(json: unknown, status: number): boolean {
  if (!isObject(json)) return toList(json).length === 0
  if (readErrorObjects(json.errors).length > 0) return false
  return json.data === undefined
    ? !json.meta && !json['atomic:results']
    : status === 202 && isObject(json.data) && !json.data.id
}
