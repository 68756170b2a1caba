// What one hook shows of one query. TanStack's `data` is the raw responses, which change with every refetch, so a hook
// that read it would render even when no value has changed. A `LiveResult` reads the query cache and the store itself,
// and React subscribes to it through `useSyncExternalStore`.

import type { LooseResource, SideloadError } from '@sideload/core'
import {
  findTemporaryIds,
  LiveRows,
  neighbour,
  NO_META,
  type ListView,
  type Move,
  type Stamp,
  type ResponseMeta,
  type QueryData,
  type Store,
  type Target,
} from '@sideload/core/internal'
import type { ReadKind } from '../queries/keys'
import { isTransient } from '../queries/retry'
import type { StoredPage } from '../queries/stored'
import type { CachedQueries, CachedQuery } from '../queries/cached-queries'
import type { Pager } from '../paging/pager'
import { serverTotalOf, type Counter, type ServerTotal } from './total'

/** Where a resource shows in a list: at one end, or not at all. */
type InsertPosition = 'start' | 'end' | false

/** A list's `insert` option: where a created resource shows until the server's own list has it. */
export type Insert<Item = LooseResource> = InsertPosition | ((resource: Item) => InsertPosition)

/** The members of a hook's result that come from Sideload, and not from TanStack. */
export interface Snapshot extends ResponseMeta {
  readonly data: LooseResource | readonly LooseResource[] | null | undefined
  readonly total: number | undefined
  readonly pageCount: number | undefined
  readonly hasNext: boolean
  readonly hasPrevious: boolean
  readonly isAppending: boolean
  readonly isPrepending: boolean
  readonly appendError: SideloadError | null
}

/** The options with which a hook shows its query, if that is a list. They may change with every render. */
export interface ListOptions extends Pick<ListView, 'rule' | 'isNarrowed'> {
  readonly insert: Insert
  readonly count: Counter
}

/** What TanStack says of a query that shows placeholder data. */
const PLACEHOLDER = { status: 'success', isPending: false, isSuccess: true, isLoading: false }

/** What one hook reads. */
export interface Subject {
  readonly kind: ReadKind
  readonly target: Target
  readonly tree: QueryData['tree']
  readonly variant: string | undefined
  readonly queryHash: string
  /** The target has no real id yet, so there is no query and it is read from the store. */
  readonly isCreating: boolean
  /** `usePage` came here from an earlier page. */
  readonly isLater: boolean
}

export interface LiveParts {
  readonly store: Pick<Store, 'select'>
  readonly queries: Pick<CachedQueries, 'get' | 'watch' | 'clearCount'>
  readonly pagerOf: (cached: CachedQuery) => Pager | undefined
  /** Calls a listener now, or later if React may be rendering. */
  readonly notify: (listener: () => void) => void
}

export class LiveResult {
  readonly parts: LiveParts
  readonly subject: Subject
  readonly #rows: ReturnType<Store['select']>
  readonly #liveRows: LiveRows
  #lastOptions: ListOptions | undefined
  /** Its first page could not be had. It stays set during the next try, so that the placeholder does not flash. */
  #hasStalled = false
  #cached: CachedQuery | undefined
  #clearCount = 0
  /** Whether these pages have a next one. It is kept, as `snapshot` is called several times for each render. */
  #next: { readonly pages?: readonly StoredPage[] | undefined; readonly exists: boolean } = { exists: false }
  /** What the same pages say of the list's length. */
  #serverTotal: ServerTotal | undefined
  /** What each page says of it. */
  readonly #counts = new WeakMap<StoredPage, ServerTotal>()
  #sample: Snapshot | undefined
  #foundInStore: unknown = null
  #renders = 0

  constructor(parts: LiveParts, subject: Subject) {
    this.parts = parts
    this.subject = subject
    this.#rows = parts.store.select(subject.target, subject.tree, subject.variant)
    this.#liveRows = new LiveRows(this.#rows)
  }

  /**
   * Its query. That is kept after TanStack removes it, as `keepPrevious` may still show it, but not after a `clear()`.
   */
  get cached(): CachedQuery | undefined {
    const { queries } = this.parts
    if (queries.clearCount !== this.#clearCount) this.#cached = undefined
    this.#clearCount = queries.clearCount
    this.#cached = queries.get(this.subject.queryHash) ?? this.#cached
    return this.#cached
  }

  get pager(): Pager | undefined {
    const { cached } = this
    return cached?.queryData.isList ? this.parts.pagerOf(cached) : undefined
  }

  get hasData(): boolean {
    return this.subject.isCreating || Boolean(this.cached?.queryData.responses.length)
  }

  get isPending(): boolean {
    return !this.hasData && this.cached?.query.state.status !== 'error'
  }

  /** Without `needsTotal`, `total` and `pageCount` may be left out. A live list counts its rows anyway. */
  snapshot(options: ListOptions, { needsTotal = true } = {}): Snapshot {
    const { cached, pager } = this
    const view = this.#viewOf(options, needsTotal || options.rule !== undefined)
    const isPlaceholder = options.rule !== undefined && this.#needsPlaceholder()
    const isList = options.rule !== undefined || cached?.queryData.isList
    const followed =
      isList && (this.hasData || isPlaceholder) ? this.#liveRows.get(cached?.queryData, view) : undefined
    const counted = view.countedAt === undefined ? undefined : this.#serverTotal?.total
    const total = counted === undefined ? undefined : Math.max(0, counted + (followed?.gained ?? 0))
    const { meta, links, metaOf } = cached?.queryData.responses.length
      ? cached.queryData.responseMeta
      : NO_META
    this.#lastOptions = options
    return {
      meta,
      links,
      metaOf,
      data: followed?.rows ?? (this.hasData ? this.#rows.get(cached?.queryData, view) : undefined),
      total,
      pageCount: needsTotal && this.subject.kind === 'page' ? this.#serverTotal?.pagesFor(total) : undefined,
      hasNext: view.hasNext,
      hasPrevious: cached?.previous !== undefined || this.subject.isLater,
      isAppending: pager?.loads.next !== undefined,
      isPrepending: pager?.loads.previous !== undefined,
      appendError: pager?.error ?? null,
      ...(isPlaceholder && { isPlaceholderData: true, ...(this.isPending && PLACEHOLDER) }),
    }
  }

  /** For `keepPrevious`: with the options that it had, as the hook's are now those of another list. */
  lastSnapshot(): Snapshot {
    return this.snapshot(this.#lastOptions!)
  }

  findMoves(options: ListOptions, since: Stamp, notedSince?: Stamp): Move[] {
    return this.#liveRows.findMoves(this.cached!.queryData, this.#viewOf(options), since, notedSince)
  }

  #viewOf({ insert, rule, isNarrowed, count }: ListOptions, isCounted = true): ListView {
    const { cached } = this
    const pages = cached?.list.pages
    if (pages !== this.#next.pages) {
      this.#serverTotal = cached?.queryData.isList
        ? serverTotalOf(cached.list.pages, count, this.#counts)
        : undefined
      this.#next = { pages, exists: neighbour(pages ?? [], 'next') !== undefined }
    }
    const hasNext = this.#next.exists
    const hasPrevious = cached?.previous !== undefined || this.subject.isLater || startsAtCursor(cached)
    // One page of many holds an end of the list only when it is the first or the last.
    const showsAllPages = this.subject.kind !== 'page'
    const ends = [(showsAllPages || !hasPrevious) && 'start', (showsAllPages || !hasNext) && 'end'] as const
    const countedAt =
      isCounted && this.#serverTotal?.total !== undefined ? this.#serverTotal.stamp : undefined
    return { insert, ends, rule, isNarrowed, hasNext, hasPrevious, countedAt }
  }

  /** Whether it cannot get its first page for now, as when offline, or filtered by a resource that is being created. A refusal is no such case. */
  #needsPlaceholder(): boolean {
    const state = this.cached?.query.state
    if (!state || this.hasData || this.subject.isLater) return false
    const failure = state.fetchFailureReason
    const waitsForCreate = findTemporaryIds(this.subject.queryHash).length > 0
    if (state.fetchStatus === 'paused' || waitsForCreate || failure)
      this.#hasStalled = !failure || isTransient(failure)
    return this.#hasStalled
  }

  /** For `useSyncExternalStore`: the same object until one of the `watched` members changes. */
  sample(snapshot: Snapshot, watched: readonly string[] | 'all'): Snapshot {
    const { kind, target } = this.subject
    // While a resource's query has no data, another query may bring that resource. A new sample then causes a render,
    // which seeds this query from the store.
    const foundInStore =
      kind === 'resource' && target.id !== undefined && !this.hasData ? this.#rows.get(undefined) : null
    const before = foundInStore && foundInStore !== this.#foundInStore ? undefined : this.#sample
    this.#foundInStore = foundInStore
    const names = (watched === 'all' ? Object.keys(snapshot) : watched) as (keyof Snapshot)[]
    this.#sample = before && names.every((name) => before[name] === snapshot[name]) ? before : snapshot
    return this.#sample
  }

  /** Call it in each render. */
  render(): void {
    this.#renders++
  }

  subscribe(onChange: () => void): () => void {
    const { queries, notify } = this.parts
    let notifiedAt = -1
    const notifyReact = (): void => {
      // React has a render scheduled already. Skipping makes a burst of writes build the rows once, and not for each write.
      if (notifiedAt === this.#renders) return
      // After a `clear()`, a render would send the request again.
      if (!this.cached && !this.subject.isCreating) return
      const [sample, renders] = [this.#sample, this.#renders]
      onChange()
      if (this.#sample !== sample) notifiedAt = renders
    }
    const listener = (): void => notify(notifyReact)
    const disposers = [this.#rows.subscribe(listener), queries.watch(this.subject.queryHash, listener)]
    return () => disposers.forEach((dispose) => dispose())
  }
}

/** A page that the app asks for by cursor is not the first, though it may have no link back. */
function startsAtCursor(cached: CachedQuery | undefined): boolean {
  const { page, params } = cached?.queryData.request ?? {}
  return Object.entries({ ...page, ...params }).some(
    ([name, value]) => value && /\b(cursor|after)\b/.test(name),
  )
}
