import { SideloadError } from '@sideload/core'
import type { Connection } from '@sideload/core/internal'
import type { QueryClient } from '@tanstack/react-query'
import { cacheKeyOf } from '../queries/keys'
import { bind, type Binding } from './binding'

/** Each binding, with the connection that it was made for. Only its API and schema count. */
const bindings = new WeakMap<QueryClient, { readonly binding: Binding; readonly first: Connection }[]>()

/**
 * The one binding for a QueryClient and a `cacheKey`. A client with another schema, as after a hot reload, gets its
 * own.
 */
export function getBinding(queryClient: QueryClient, connection: Connection): Binding {
  const all = bindings.get(queryClient) ?? []
  const cacheKey = cacheKeyOf(connection)
  for (const { binding, first } of all) {
    if (first === connection) return binding
    if (cacheKeyOf(first) !== cacheKey) continue
    const [ours, theirs] = [connection, first].map(({ options }) => options.baseUrl.replace(/\/$/, ''))
    if (ours !== theirs) {
      throw new SideloadError(
        `${theirs} and ${ours} share the cacheKey "${cacheKey}" in one QueryClient: give each client its own`,
      )
    }
    const { schema, keys } = first.options
    if (schema !== connection.options.schema || String(keys) !== String(connection.options.keys)) continue
    binding.clients.add(connection)
    binding.watcher?.onClient(connection)
    return binding
  }
  const binding = bind(queryClient, connection)
  bindings.set(queryClient, [...all, { binding, first: connection }])
  return binding
}
