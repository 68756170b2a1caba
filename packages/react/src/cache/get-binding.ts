import { SideloadError } from '@sideload/core'
import type { Connection } from '@sideload/core/internal'
import type { QueryClient } from '@tanstack/react-query'
import { cacheKeyOf } from '../queries/keys'
import { bind, type Binding } from './binding'

const bindings = new WeakMap<QueryClient, Binding[]>()

/** The one binding for a QueryClient and a `cacheKey`. Another schema, as a hot reload makes, reads into its own store. */
export function getBinding(queryClient: QueryClient, connection: Connection): Binding {
  const all = bindings.get(queryClient) ?? []
  const cacheKey = cacheKeyOf(connection)
  for (const binding of all) {
    if (binding.connection === connection) return binding
    if (cacheKeyOf(binding.connection) !== cacheKey) continue
    const [ours, theirs] = [connection, binding.connection].map(({ options }) =>
      options.baseUrl.replace(/\/$/, ''),
    )
    if (ours !== theirs) {
      throw new SideloadError(
        `${theirs} and ${ours} share the cacheKey "${cacheKey}" in one QueryClient: give each client its own`,
      )
    }
    const { schema, keys } = binding.connection.options
    if (schema === connection.options.schema && String(keys) === String(connection.options.keys))
      return binding
  }
  const binding = bind(queryClient, connection)
  bindings.set(queryClient, [...all, binding])
  return binding
}
