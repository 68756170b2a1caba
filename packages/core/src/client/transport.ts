import { readErrorObjects } from '../document/error-objects'
import { DocumentError, JsonApiError, NetworkError, SideloadError, type FieldNamer } from '../document/errors'
import { readJson } from '../document/json'
import { toList } from '../document/linkage'
import { MEDIA_TYPE } from '../document/media-type'
import { isObject } from '../document/members'
import { parseDocument } from '../document/parse'
import type { JsonApiDocument, Links, Meta } from '../document/types'
import { admit } from '../resource/fit'
import { resolveIdsInUrl, type ResolveId } from '../resource/temporary-id'
import { formatUrl } from '../schema/base-url'
import type { Connection } from './connection'
import type { HeadersOption, OutgoingRequest, RequestOptions } from './options'
import { encodeBody } from './request-body'
import { DEFAULT_MAX_BODY_BYTES, readBody, toRefusal, type Body } from './response'

/** What an answer says beside its resources. None of it is stored. */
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
  /** The caller has another way if this request fails, so the app is not told of that. */
  readonly isAttempt?: boolean
  /** Hears of the answer, also of a refusal. */
  readonly onAnswer?: ((info: ResponseInfo) => void) | undefined
}

export interface Exchange<Result> {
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

/** Sends one request, and once more after a 401 that `onUnauthorized` mended. */
export async function send<Result>(
  connection: Connection,
  exchange: Exchange<Result>,
  options: SendOptions,
): Promise<Result> {
  const { model, options: client } = connection
  const { method } = exchange
  const realId: ResolveId = (temporaryId) => {
    const id = options.realId?.(temporaryId) ?? temporaryId
    if (id !== temporaryId) return id
    throw new SideloadError(
      `${method} was not sent: ${id} is a temporary id, and its create failed or gave no id yet`,
    )
  }
  const url = resolveIdsInUrl(formatUrl(exchange.url, client.baseUrl), realId)
  const request = { method, url, ...encodeBody(exchange.body, realId), context: options.context }
  const label = `${method} ${url}`
  const startedAt = Date.now()
  const log = (level: 'debug' | 'error', message: string): void =>
    model.log({ level, domain: 'request', message })

  try {
    log('debug', `${label}: started`)
    const reauthorize = connection.reauthorizer.join(exchange.isCustomRoute)
    let answer = await roundTrip(connection, request, exchange.mediaType, options)
    if (answer.response.status === 401 && (await reauthorize())) {
      answer = await roundTrip(connection, request, exchange.mediaType, options)
    }
    const result = readAnswer(connection, exchange, answer, options.onAnswer)
    log('debug', `${label}: ${answer.response.status} in ${Date.now() - startedAt} ms`)
    return result
  } catch (error) {
    if (error instanceof JsonApiError || error instanceof NetworkError || error instanceof DocumentError) {
      // The query is left out of the message: it is long, and may hold what a user typed.
      const message = `${label.split('?')[0]}: ${error.message}`
      // A console prints the stack, which has its own copy of the message.
      error.stack = error.stack?.replace(`: ${error.message}`, () => `: ${message}`)
      error.message = message
      log(options.isAttempt ? 'debug' : 'error', error.message)
      if (!options.isAttempt) client.onError?.(error)
    } else {
      log('debug', `${label}: stopped`)
    }
    throw error
  }
}

interface Answer {
  readonly response: Response
  readonly body: Body
}

async function roundTrip(
  { options: client }: Connection,
  request: OutgoingRequest,
  mediaType = MEDIA_TYPE,
  { signal, beforeSend, ...options }: SendOptions,
): Promise<Answer> {
  const { method, url, body, upload } = request
  const { timeout, credentials, maxBodyBytes = DEFAULT_MAX_BODY_BYTES, fetch = globalThis.fetch } = client
  const controller = new AbortController()
  const transfer = async (): Promise<Answer> => {
    const headers = new Headers({
      accept: mediaType,
      ...(body !== undefined && { 'content-type': mediaType }),
    })
    for (const given of [client.headers, options.headers])
      if (given) await addHeaders(headers, given, request)
    if (controller.signal.aborted) return stopped
    beforeSend?.()
    try {
      const response = await fetch(url, {
        method,
        headers,
        body: body ?? (upload as BodyInit | undefined),
        signal: controller.signal,
        ...(credentials && { credentials }),
      })
      const reading = readBody(response, maxBodyBytes)
      // A refusal's status must get through even when its body does not.
      return { response, body: await (response.ok ? reading : reading.catch(() => '')) }
    } catch (cause) {
      if (cause instanceof DocumentError) throw cause
      throw new NetworkError(`no answer (${cause instanceof Error ? cause.message : String(cause)})`, {
        cause,
      })
    }
  }

  // The race makes a signal and a time-out work on a slow `headers` function, and on a `fetch` that ignores them.
  let stop!: (reason: unknown) => void
  const stopped = new Promise<never>((_, reject) => {
    stop = (reason) => {
      reject(reason)
      controller.abort(reason)
    }
  })
  const abort = (): void => stop(signal!.reason ?? named('AbortError'))
  const giveUp = (): void =>
    stop(new NetworkError(`timed out after ${timeout} ms`, { cause: named('TimeoutError') }))
  const timer = timeout && timeout < 2 ** 31 ? setTimeout(giveUp, timeout) : undefined
  signal?.addEventListener('abort', abort)
  try {
    if (signal?.aborted) abort()
    return await (signal?.aborted ? stopped : Promise.race([stopped, transfer()]))
  } finally {
    clearTimeout(timer)
    signal?.removeEventListener('abort', abort)
  }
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

function readAnswer<Result>(
  { model }: Connection,
  exchange: Exchange<Result>,
  { response, body }: Answer,
  onAnswer: SendOptions['onAnswer'],
): Result {
  const { method, nameField, read } = exchange
  const { status, headers } = response
  if (!response.ok) {
    const refusal = toRefusal(response, body, nameField)
    onAnswer?.({ status, headers, meta: refusal.meta, links: undefined })
    throw refusal
  }

  const json = readJson(body)
  const isSilent = json === undefined || (method !== 'GET' && saysNothing(json, status))
  const document = isSilent ? {} : parseDocument(typeof json === 'string' ? body : json)
  onAnswer?.({ status, headers, meta: document.meta, links: document.links })
  if (document.errors)
    throw new JsonApiError({ status, errors: document.errors, meta: document.meta, nameField })
  return read(admit(model, document), status, json)
}

/** A write that the server took must not be taken back because its answer is `{}` or PHP's `[]`, or a 202's data has no id yet. */
function saysNothing(json: unknown, status: number): boolean {
  if (!isObject(json)) return toList(json).length === 0
  if (readErrorObjects(json.errors).length > 0) return false
  return json.data === undefined
    ? !json.meta && !json['atomic:results']
    : status === 202 && isObject(json.data) && !json.data.id
}
