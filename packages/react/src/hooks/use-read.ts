import {
  countOf,
  encodeId,
  orderOf,
  treeOf,
  type CallOptions,
  type Connection,
  type Rule,
  type Target,
} from '@sideload/core/internal'
import { skipToken, useQueryClient } from '@tanstack/react-query'
import { useMemo, useState } from 'react'
import type { Binding } from '../cache/binding'
import { getBinding } from '../cache/get-binding'
import { createKey, isGiven, isList, isPaged, type ReadKind } from '../queries/keys'
import type { LiveObserver } from '../paging/moves'
import type { TanStackOptions } from '../queries/options'
import { PAGING, readQuery, withoutCallOptions, type CacheAccess } from '../queries/read-query'
import { delayPolls, delayRetry, retryRead } from '../queries/retry'
import { fetchMissing, realIds } from '../results/by-ids'
import {
  LiveResult,
  type Insert,
  type ListOptions,
  type LiveParts,
  type Subject,
} from '../results/live-result'
import { seederFor, seedFromStore } from '../results/seed'
import { Selector, type Select } from './selector'
import { Tracker, type Watched } from './tracker'
import { usePrevious } from './use-previous'
import { useRealId } from './use-real-id'
import { useRule } from './use-rule'

/** Any read hook's options, on the untyped side of the border. */
export interface HookOptions extends CallOptions, TanStackOptions {
  readonly keepPrevious?: boolean
  readonly insert?: Insert
  readonly live?: boolean | Partial<Rule>
  readonly select?: Select
  readonly notifyOnChangeProps?: Watched | (() => Watched | undefined)
}

/** The first half of a read hook. `query` goes to one of TanStack's hooks, and both then go to `useResult`. */
export interface HookRead {
  /** `never`, as it suits whichever of those hooks matches `kind`. */
  readonly query: never
  readonly live: LiveResult
  /** What to show while `live` has nothing. */
  readonly previous: LiveResult | undefined
  /** What the server showed, for a render that hydrates. */
  readonly served: () => LiveResult | undefined
  /** There is no id yet, so there is nothing to fetch. */
  readonly isWaiting: boolean
  readonly isSuspense?: boolean
  readonly list: ListOptions
  /** Makes `data` of the rows. */
  readonly select: ((rows: unknown) => unknown) | undefined
  readonly tracker: Tracker
  readonly watched: () => Watched
}

/** Gives TanStack something to call success. No hook reads it. */
const NOTHING = { pages: [], pageParams: [] }

export function useRead(
  connection: Connection,
  kind: ReadKind,
  given: Target,
  options: HookOptions,
  { at, isLater = false }: { readonly at?: string | undefined; readonly isLater?: boolean } = {},
): HookRead {
  const queryClient = useQueryClient()
  const binding = getBinding(queryClient, connection)
  const { store, queries, notify, sync } = binding
  const { variant } = options
  const { type } = given
  const { id, isCreating } = useRealId(store, notify, type, given.id, variant)
  const target = { ...given, id }
  const tree = treeOf(binding.model, target, options)
  const access = accessTo(connection, binding, target, variant)

  // The client cannot tell whether a resource belongs in a list that the server narrows, unless the list is live.
  const isNarrowed = [options.filter, options.params, options.path].some(isGiven)
  const defaultInsert = (!isNarrowed || Boolean(options.live)) && (kind === 'related' ? 'end' : 'start')
  const { keepPrevious, select, insert = defaultInsert, live: liveOption, ...rest } = options
  const request = isCreating
    ? standIn(connection, kind)
    : readQuery(connection, kind, target, options, at, access)
  const query = queryClient.defaultQueryOptions<unknown, Error>({
    ...withoutCallOptions(rest),
    ...request,
  } as never)
  sync(query.queryHash)

  const live = useLiveResult(binding, {
    kind,
    target,
    tree,
    variant,
    queryHash: query.queryHash,
    isCreating,
    isLater,
  })
  const rule = useRule(isList(kind) && liveOption, query.queryHash, {
    model: binding.model,
    request: { ...options, ...target },
    tree,
    realId: access.realId,
  })
  const list: ListOptions = { insert, rule, isNarrowed, count: (page) => countOf(connection, options, page) }
  const observer: LiveObserver = {
    findMoves: rule && ((since, notedSince) => live.findMoves(list, since, notedSince)),
  }
  const previous = usePrevious(live, keepPrevious ?? keepsPrevious(query.placeholderData), access.realId)
  const [tracker] = useState(() => new Tracker())
  const watched = (): Watched => tracker.watched(query.notifyOnChangeProps)
  const [selector] = useState(() => new Selector())
  const isWaiting =
    kind !== 'collection' && kind !== 'page' && (id ?? given.ids ?? given.isSingle) === undefined
  const getCached = () => queries.get(query.queryHash)
  const seedOf = isList(kind) || isCreating ? undefined : seederFor(store, { type, tree }, options)

  return {
    live,
    previous,
    served: () => binding.servedResult(live.subject),
    isWaiting,
    list,
    select: select && ((rows) => selector.valueOf(select, rows)),
    tracker,
    watched,
    query: {
      ...query,
      ...observer,
      ...(isPaged(kind) && PAGING),
      ...(seedOf &&
        seedFromStore(seedOf, getCached, {
          type,
          id,
          ids: given.ids && realIds(given.ids, access.realId),
        })),
      ...(seedOf &&
        given.ids && {
          queryFn: fetchMissing(connection, target, options, {
            ...access,
            seedOf,
            query: () => getCached()?.query,
          }),
        }),
      ...(isWaiting && { queryFn: skipToken, enabled: false }),
      retry: query.retry ?? (!binding.isOnServer && retryRead),
      retryDelay: delayRetry(query.retryDelay),
      refetchInterval: delayPolls(query.refetchInterval as HookOptions['refetchInterval']),
      placeholderData: previous && NOTHING,
      select: undefined,
      notifyOnChangeProps: () => {
        const names = watched()
        return names === 'all' ? names : names.filter((name) => name !== 'data')
      },
    } as never,
  }
}

function useLiveResult(
  parts: LiveParts,
  { kind, target, tree, variant, queryHash, isCreating, isLater }: Subject,
): LiveResult {
  const { type, id, relationship, isSingle, ids } = target
  return useMemo(
    () =>
      new LiveResult(parts, {
        kind,
        target: { type, id, relationship, isSingle, ids },
        tree,
        variant,
        queryHash,
        isCreating,
        isLater,
      }),
    [parts, kind, type, id, relationship, isSingle, ids, tree, variant, queryHash, isCreating, isLater],
  )
}

/** Whether the app's default `placeholderData` is `keepPreviousData`, or one written like it. */
function keepsPrevious(placeholderData: unknown): boolean {
  return typeof placeholderData === 'function' && placeholderData(NOTHING, undefined) === NOTHING
}

function standIn(connection: Connection, kind: ReadKind): object {
  const queryKey = createKey(connection, '', 'creating', kind)
  return {
    queryKey,
    queryFn: () => NOTHING,
    initialData: NOTHING,
    staleTime: 'static',
    gcTime: 0,
    refetchInterval: false,
  }
}

function accessTo(
  connection: Connection,
  { store, queue, batcherOf }: Binding,
  { type, id, relationship }: Target,
  variant: string | undefined,
): CacheAccess {
  return {
    batcher: connection.options.batch ? batcherOf(connection) : undefined,
    realId: (temporaryId) => store.identify({ type, id: temporaryId }).id,
    whenCreated: (key) => queue.whenGiven(orderOf(connection.model, [], key).needs),
    owner: () => (relationship === undefined ? undefined : store.confirmed({ type, id: id!, variant })),
  }
}

/** A missing id stays missing, so that the hook waits. */
export function targetOf(type: string, id: unknown, relationship?: string): Target {
  return { type, id: id === undefined || id === null ? undefined : encodeId(id, type), relationship }
}
