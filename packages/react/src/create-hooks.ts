import type { AnySchema, Client } from '@sideload/core'
import { connectionOf, treeOf, type Connection } from '@sideload/core/internal'
import type { QueryClient } from '@tanstack/react-query'
import { getBinding } from './cache/get-binding'
import { createCache } from './cache/get-cache'
import type { Hooks } from './hooks/hooks-type'
import { useCollection, useSuspenseCollection } from './hooks/use-collection'
import { useAction, useAtomicMutation, useMutation } from './hooks/use-mutation'
import { usePage, useSuspensePage } from './hooks/use-page'
import { useRelated } from './hooks/use-related'
import { useResource, useSuspenseResource } from './hooks/use-resource'
import { useResources } from './hooks/use-resources'
import { hookCaches } from './queries/show-fetched'
import { seederFor, seedFromStore } from './results/seed'

/** Makes the hooks for a client. They need only the app's own `QueryClientProvider`. */
export function createHooks<S extends AnySchema>(client: Client<S>): Hooks<S>
export function createHooks(client: object): Record<keyof Hooks<never>, unknown> {
  const connection = connectionOf(client)
  const bind = (hook: (connection: Connection, ...rest: never[]) => unknown): unknown =>
    hook.bind(undefined, connection)
  const caches = new WeakMap<QueryClient, unknown>()
  hookCaches.set(connection, (queryClient, { key, target, options }) => {
    const { model, store, queries } = getBinding(queryClient, connection)
    const getCached = () => queries.get(queryClient.defaultQueryOptions({ queryKey: key }).queryHash)
    const tree = treeOf(model, target, options)
    const seed = () => seedFromStore(seederFor(store, { ...target, tree }, options), getCached, target)
    return { store, tree, getCached, seed }
  })
  return {
    useResource: bind(useResource),
    useResources: bind(useResources),
    useCollection: bind(useCollection),
    usePage: bind(usePage),
    useRelated: bind(useRelated),
    useSuspenseResource: bind(useSuspenseResource),
    useSuspenseCollection: bind(useSuspenseCollection),
    useSuspensePage: bind(useSuspensePage),
    useMutation: bind(useMutation),
    useAtomicMutation: bind(useAtomicMutation),
    useAction: bind(useAction),
    getCache(queryClient: QueryClient) {
      if (!caches.has(queryClient)) caches.set(queryClient, createCache(getBinding(queryClient, connection)))
      return caches.get(queryClient)
    },
  }
}
