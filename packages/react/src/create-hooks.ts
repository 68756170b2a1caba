import type { AnySchema, Client } from '@sideload/core'
import { connectionOf, type Connection } from '@sideload/core/internal'
import type { QueryClient } from '@tanstack/react-query'
import { getBinding } from './cache/get-binding'
import { createCache } from './cache/get-cache'
import type { Hooks } from './hooks/hooks-type'
import { useCollection, useSuspenseCollection } from './hooks/use-collection'
import { useAction, useAtomicMutation, useMutation } from './hooks/use-mutation'
import { usePage } from './hooks/use-page'
import { useRelated } from './hooks/use-related'
import { useResource, useSuspenseResource } from './hooks/use-resource'
import { useResources } from './hooks/use-resources'
import { hookCaches } from './queries/show-fetched'

/** Makes the hooks for a client. They need only the app's own `QueryClientProvider`. */
export function createHooks<S extends AnySchema>(client: Client<S>): Hooks<S>
export function createHooks(client: object): Record<keyof Hooks<never>, unknown> {
  const connection = connectionOf(client)
  const bind = (hook: (connection: Connection, ...rest: never[]) => unknown): unknown =>
    hook.bind(undefined, connection)
  const caches = new WeakMap<QueryClient, unknown>()
  hookCaches.set(connection, (queryClient, queryKey) => {
    const { model, store, queries } = getBinding(queryClient, connection)
    const cached = queries.get(queryClient.defaultQueryOptions({ queryKey }).queryHash)
    return cached && { model, store, queryData: cached.queryData }
  })
  return {
    useResource: bind(useResource),
    useResources: bind(useResources),
    useCollection: bind(useCollection),
    usePage: bind(usePage),
    useRelated: bind(useRelated),
    useSuspenseResource: bind(useSuspenseResource),
    useSuspenseCollection: bind(useSuspenseCollection),
    useMutation: bind(useMutation),
    useAtomicMutation: bind(useAtomicMutation),
    useAction: bind(useAction),
    getCache(queryClient: QueryClient) {
      if (!caches.has(queryClient)) caches.set(queryClient, createCache(getBinding(queryClient, connection)))
      return caches.get(queryClient)
    },
  }
}
