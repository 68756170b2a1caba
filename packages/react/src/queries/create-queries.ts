import type { AnySchema, Client } from '@sideload/core'
import {
  connectionOf,
  encodeId,
  treeOf,
  type CallOptions,
  type Target,
} from '@sideload/core/internal'
import type { ReadKind } from './keys'
import type { Queries } from './queries-type'
import { PAGING, readQuery, withoutCallOptions } from './read-query'

/** Makes query options for a client. It imports no React, so server components can use it. */
export function createQueries<S extends AnySchema>(client: Client<S>): Queries<S>
export function createQueries(client: object): unknown {
  const connection = connectionOf(client)
  const query = (kind: ReadKind, target: Target, options: CallOptions = {}): object => {
    treeOf(connection.model, target, options) // Refuses a bad path here, as the hook would.
    return { ...withoutCallOptions(options), ...readQuery(connection, kind, target, options) }
  }
  return {
    resource: (type: string, id: unknown, options?: CallOptions) =>
      query('resource', { type, id: encodeId(id, `resource ${type}`) }, options),
    collection: (type: string, options?: CallOptions) => ({
      ...query('collection', { type }, options),
      ...PAGING,
    }),
  }
}
