import { badInput, SideloadError } from '../document/errors'
import { describe } from '../document/members'
import { parseBase } from '../schema/base-url'
import { createModel } from '../schema/model'
import type { ClientOptions } from './options'
import type { QueryModel } from './query-string'
import { Reauthorizer } from './reauthorizer'

/** What is behind a client. */
export interface Connection {
  readonly options: ClientOptions
  readonly model: QueryModel
  readonly reauthorizer: Reauthorizer
  readonly unauthorizedStatuses: readonly number[]
  /** Once anything has changed on the server, an HTTP cache may hold any response from before that. */
  readonly httpCache: { isOutdated: boolean }
  /** For the inspector. `origin` is as in the request's options. */
  onRequest?: (method: string, url: string, origin: unknown, status: Promise<number>) => void
}

/** Registered, so that the ESM and CommonJS builds know each other's clients. */
export const CONNECTION = Symbol.for('sideload.connection')

export function createConnection(options: ClientOptions): Connection {
  const { baseUrl, arrays = 'commas', readLag = 0 } = options
  if (typeof baseUrl !== 'string') throw badInput('createClient: baseUrl', 'a string', baseUrl)
  try {
    parseBase(baseUrl)
  } catch {
    throw new SideloadError(
      `createClient: baseUrl "${baseUrl}" must be a path, or start with http:// or https://`,
    )
  }
  if (!['commas', 'brackets', 'repeat'].includes(arrays)) {
    const got = typeof arrays === 'string' ? `"${arrays}"` : describe(arrays)
    throw new SideloadError(`createClient: arrays: expected 'commas', 'brackets' or 'repeat', got ${got}`)
  }
  if (!(Number.isFinite(readLag) && readLag >= 0))
    throw badInput('createClient: readLag', 'milliseconds, 0 or more', readLag)
  const { formatFilter, includeLimit, filtersLinkage, softDeleteFields } = options
  const model = {
    ...createModel(options),
    arrays,
    formatFilter,
    includeLimit,
    filtersLinkage,
    softDeleteFields,
  }
  return {
    options,
    model,
    reauthorizer: new Reauthorizer(options.onUnauthorized),
    unauthorizedStatuses: options.unauthorizedStatuses ?? [401],
    httpCache: { isOutdated: false },
  }
}

export function connectionOf(client: object): Connection {
  const connection = (client as { [CONNECTION]?: Connection } | undefined)?.[CONNECTION]
  if (!connection) throw new SideloadError('Expected a client from createClient')
  return connection
}
