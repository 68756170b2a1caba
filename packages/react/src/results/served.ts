// A Suspense boundary may hydrate long after the rest of the page, and still has to match the server's HTML. If the
// user has renamed an article by then, the store has the new title and the HTML has the old one. So while such a
// boundary hydrates, its hooks read from a second store, which holds only what came from the server. It is built only
// when needed.

import { Store, type Connection, type ConfirmedWrite } from '@sideload/core/internal'
import { isList } from '../queries/keys'
import { isSeed, type StoredList } from '../queries/stored'
import type { CachedQueries, CachedQuery } from '../queries/cached-queries'
import { LiveResult, type Subject } from './live-result'
import { responsesOf } from '../queries/stored-list'

interface Copy {
  readonly store: Store
  readonly queries: ReadonlyMap<string, CachedQuery>
}

/** The cache as the server had it when it rendered. */
export class Served {
  /** The confirmed writes that were hydrated, and that the store still has. */
  readonly writes = new Set<ConfirmedWrite>()
  /** Whether the store has had a response that the server render did not have. */
  #hasFetched = false
  readonly #lists = new WeakMap<CachedQuery, StoredList>()
  readonly #model: Connection['model']
  readonly #queries: Pick<CachedQueries, 'all' | 'get'>
  #copy: Copy | undefined

  constructor(model: Connection['model'], queries: Pick<CachedQueries, 'all' | 'get'>) {
    this.#model = model
    this.#queries = queries
  }

  /** Call it when a query has new pages. `isHydrated` says that they were not fetched through this binding. */
  note(cached: CachedQuery, isHydrated: boolean): void {
    const [first] = cached.list.pages
    if (!first || isSeed(first)) return
    if (!isHydrated || this.#lists.has(cached)) {
      this.#hasFetched = true
    } else {
      this.#lists.set(cached, cached.list)
      this.#copy = undefined
    }
  }

  /** What the server showed for a hook, or nothing if that is what the store shows, or cannot be known. */
  resultOf(subject: Subject, hasWritten: boolean): LiveResult | undefined {
    const cached = this.#queries.get(subject.queryHash)
    const first = cached?.list.pages[0]
    if (!first || !(hasWritten || this.#hasFetched)) return undefined
    const { store, queries } = this.#ensureCopy()
    let copied = queries.get(subject.queryHash)
    if (!copied) {
      if (!isSeed(first)) return undefined
      // The query was seeded from other queries. On the server it was too, if those were there.
      const { type, id, ids = [id!] } = subject.target
      const { variant, fields } = cached.queryData.request
      const seeds = ids.map((id) => store.recall({ type, id, variant }, subject.tree, fields))
      const pages = seeds.every(Boolean) ? seeds.map((seed) => ({ ...first, ...seed })) : []
      if (pages.length === 0 && !this.#hasFetched) return undefined
      copied = copyOf(store, cached, { pages, pageParams: [] })
    }
    const frozen = { get: () => copied, watch: () => () => {}, clearCount: 0 }
    return new LiveResult({ store, queries: frozen, pagerOf: () => undefined, notify() {} }, subject)
  }

  #ensureCopy(): Copy {
    if (this.#copy) return this.#copy
    const store = new Store(this.#model, { onConfirmedWrites() {}, onChange() {} })
    const queries = new Map<string, CachedQuery>()
    for (const cached of this.#queries.all()) {
      const list = this.#lists.get(cached)
      if (list) queries.set(cached.query.queryHash, copyOf(store, cached, list))
    }
    store.restore([...this.writes])
    // It is needed only while React hydrates.
    queueMicrotask(() => {
      this.#copy = undefined
    })
    this.#copy = { store, queries }
    return this.#copy
  }
}

function copyOf(store: Store, cached: CachedQuery, list: StoredList): CachedQuery {
  const queryData = store.open(cached.queryData.request, isList(cached.kind))
  queryData.load(responsesOf(list), list)
  return { ...cached, queryData, list }
}
