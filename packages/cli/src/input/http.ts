import { STATUS_CODES } from 'node:http'
import { MEDIA_TYPE } from '../core'
import { Failure } from '../findings/failure'
import { readAll } from './decode'
import { parseSource, type Source } from './parse'

export const TIMEOUT_SECONDS = 30
const MAX_REDIRECTS = 5

/** An answer that is no success. */
export class Refusal extends Failure {
  readonly status: number

  constructor(place: string, status: number, advice: string) {
    super(place, `the server answered ${status} ${STATUS_CODES[status] ?? ''}`.trim() + advice)
    this.status = status
  }
}

/** A URL without its query, which may hold a token. */
export function nameOf(url: URL): string {
  return url.origin + url.pathname
}

/** The only way to the network. It sends GET requests, and none of them leaves one origin. */
export class Origin {
  readonly #origin: string
  readonly #headers: Headers

  constructor(url: URL, headers: Headers) {
    this.#origin = url.origin
    this.#headers = headers
  }

  has(url: URL): boolean {
    return url.origin === this.#origin && !url.username && !url.password
  }

  /** `isApi` asks for JSON:API alone, as some servers refuse a choice of media types. */
  async get(url: URL, { isApi = false, name = nameOf(url) } = {}): Promise<Source> {
    try {
      const accept = isApi ? MEDIA_TYPE : `${MEDIA_TYPE}, application/json;q=0.9, */*;q=0.8`
      let response = await this.#follow(url, accept, name)
      if (!isApi && [400, 406, 415].includes(response.status)) {
        await response.body?.cancel()
        response = await this.#follow(url, MEDIA_TYPE, name)
      }
      if (!response.ok) {
        await response.body?.cancel()
        throw new Refusal(name, response.status, this.#adviceFor(response.status))
      }
      const bytes = response.body ? await readAll(response.body, name) : new Uint8Array()
      return parseSource(bytes, name, new URL(response.url))
    } catch (error) {
      if (error instanceof Failure) throw error
      throw new Failure(name, causeOf(error as Error))
    }
  }

  async #follow(start: URL, accept: string, name: string): Promise<Response> {
    const headers = new Headers(this.#headers)
    if (!headers.has('accept')) headers.set('accept', accept)
    const signal = AbortSignal.timeout(TIMEOUT_SECONDS * 1000)
    let url = start
    for (let count = 0; count <= MAX_REDIRECTS; count++) {
      if (!this.has(url))
        throw new Failure(name, `it leads to another origin, ${url.origin}. Give that URL if you trust it`)
      const response = await fetch(url, { headers, signal, redirect: 'manual' })
      const location = response.headers.get('location')
      if (response.status < 300 || response.status >= 400 || location === null) return response
      await response.body?.cancel()
      url = new URL(location, url)
    }
    throw new Failure(name, `it redirects more than ${MAX_REDIRECTS} times`)
  }

  #adviceFor(status: number): string {
    if (status !== 401 && status !== 403) return ''
    return [...this.#headers].length > 0
      ? '. Check the value of --header'
      : ". Send a token with --header 'Authorization: Bearer …'"
  }
}

function causeOf(error: Error): string {
  if (error.name === 'TimeoutError') return `no whole answer came within ${TIMEOUT_SECONDS} seconds`
  const { code, message } = (error.cause ?? error) as NodeJS.ErrnoException
  if (error.message === 'terminated') return 'the answer was cut off'
  return `the request failed (${code ?? message})`
}
