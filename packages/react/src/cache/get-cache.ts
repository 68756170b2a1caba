import type { AnySchema, Identifier, TypeName } from '@sideload/core'
import {
  encodeId,
  nextStamp,
  sourceOf,
  treeOf,
  type CallOptions,
  type IncludePath,
  type ResourceOf,
  type Store,
} from '@sideload/core/internal'
import type { Binding } from './binding'

/** Direct access to the normalized cache, outside any component. */
export interface Cache<S extends AnySchema> {
  /** A resource as the hooks would show it now, pending writes included, or `undefined`. It never fetches. */
  peek<T extends TypeName<S>, const I extends string = never>(
    type: T,
    id: string,
    options?: { readonly include?: readonly IncludePath<S, NoInfer<T>, I>[]; readonly variant?: string },
  ): ResourceOf<S, T, I> | undefined
  /**
   * Takes a document from a WebSocket or the like, or a result of the client, as a confirmed write. It changes
   * resources, and which lists hold them only for live lists. A result is taken with all its loaded pages, into the
   * variant that it was read in, and that of a write counts as that write.
   * @throws for a body that is not JSON:API, an error document, a resource or a copy of a result. Nothing changes then.
   */
  push(body: unknown, options?: { readonly variant?: string }): void
  /** Takes a resource as deleted: it leaves every list, relationship and variant, until a later read or push brings it back. */
  evict(type: TypeName<S>, id: string): void
  /** Marks every query that shows this type, or this one resource, as stale, and refetches the mounted ones. A request in flight ends first. */
  invalidate(type: TypeName<S>, id?: string): Promise<void>
  /** How many resources the cache holds. */
  readonly size: number
}

type Parts = Pick<
  Binding,
  'model' | 'store' | 'queries' | 'refetcher' | 'listChanges' | 'collector' | 'versions'
>

export function createCache({
  model,
  store,
  queries,
  refetcher,
  listChanges,
  collector,
  versions,
}: Parts): unknown {
  const identify = (type: string, id: unknown): Identifier => ({ type, id: encodeId(id, type) })
  const push = (...change: Parameters<Store['push']>): void => {
    const startedAt = nextStamp()
    listChanges.afterPush(store.push(...change), startedAt)
  }

  return {
    peek: (type: string, id: string, { include, variant }: CallOptions = {}) =>
      store.peek({ ...identify(type, id), variant }, treeOf(model, { type }, { include })),

    push(body: unknown, options: CallOptions = {}): void {
      const { request, response } = sourceOf(body) ?? {}
      const variant = options.variant ?? request?.variant
      for (const outcome of response?.outcomes ?? [])
        versions.onConfirmed(outcome, store.confirmed({ ...outcome.operation.resource, variant }), variant)
      push({ body }, variant)
    },

    evict: (type: string, id: string) => push({ deleted: identify(type, id) }),

    invalidate(type: string, id?: string): Promise<void> {
      const reason = { kind: 'invalidated' } as const
      if (id === undefined) {
        store.markStale({ type }, reason)
      } else {
        const resource = store.identify(identify(type, id))
        for (const variant of store.variants) store.markStale({ resource, variant }, reason)
        // A query whose request names it may not show it, as after a 404, and then no mark on the resource reaches that
        // query.
        for (const { queryData } of queries.all())
          if (queryData.shows(resource)) store.markStale({ query: queryData }, reason)
      }
      return refetcher.refetchNow()
    },

    get size(): number {
      collector.run()
      return store.cachedResources.filter(({ shown }) => shown).length
    },
  }
}
