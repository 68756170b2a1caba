// Decides which resources one hook shows, and in which order. It starts from the rows of the query's responses, and
// adds what writes have done since. If the server sent [1, 2] and the app then creates 3 with `insert: 'start'`, the
// rows are [3, 1, 2] until a later response has placed 3. `Selection` turns those identifiers into resources.

import { hasSameItems } from '../../document/equal'
import { keyOf, linkageOf, toList } from '../../document/linkage'
import { isArray } from '../../document/members'
import type { Identifier } from '../../document/types'
import type { IncludeTree } from '../../resource/include-tree'
import { primaryOf, type Target } from '../../resource/request'
import { wireName } from '../../schema/model'
import type { LooseResource } from '../../schema/resource-type'
import { rowsOf } from '../queries/response'
import type { Graph } from '../records/graph'
import type { Listener, Listeners } from './listeners'
import type { QueryData } from '../queries/query-data'
import type { StoreRecord } from '../records/record'
import { Selection, type Segment } from './selection'
import { viewOf } from './view'

/** Where a resource shows in a list: at one end, or not at all. */
export type InsertPosition = 'start' | 'end' | false

/** How a list shows the resources that writes have added to it. */
export interface Insertion {
  readonly insert: InsertPosition | ((resource: LooseResource) => InsertPosition)
  /** The ends of the list that this result has. Page 2 of 3 has neither, so it shows no created row. */
  readonly ends: readonly InsertPosition[]
}

/** What rows need of the store. */
export interface RowsHost {
  readonly due: Listeners
  identify(resource: Identifier): Identifier
  setSubscribed(rows: Rows, isSubscribed: boolean): void
}

type Data = readonly LooseResource[] | LooseResource | null

const NOWHERE: Insertion = { insert: false, ends: [] }

/** One hook's `data`. */
export class Rows {
  readonly graph: Graph
  readonly target: Target
  readonly selection: Selection
  /** The query that it was last asked to show. */
  shownQuery: QueryData | undefined
  /** Whether any change to the store may change its rows, and not only one to the resources that it shows. */
  isLive = false
  readonly #host: RowsHost
  #insertion = NOWHERE
  #data: Data = null
  #version = -1
  readonly #listeners = new Set<Listener>()
  /**
   * For a `related` route, the records that have its linkage. While subscribed, each has the function that unwatches
   * it.
   */
  readonly #watched = new Map<StoreRecord, (() => void) | undefined>()

  constructor(graph: Graph, target: Target, tree: IncludeTree, host: RowsHost) {
    this.graph = graph
    this.target = target
    this.selection = new Selection(graph, host.due, tree)
    this.#host = host
  }

  /**
   * With no query, it goes by the records alone: for a resource that is being created, or that another query brought.
   */
  get(query: QueryData | undefined, insertion = this.#insertion): Data {
    const { insert, ends } = this.#insertion
    const isSame =
      query === this.shownQuery && insert === insertion.insert && hasSameItems(ends, insertion.ends)
    this.shownQuery = query
    this.#insertion = insertion
    // React asks several times for each render.
    return isSame && this.#version === this.#host.due.version ? this.#data : this.refresh()
  }

  /** Goes up with every change to the store. */
  get version(): number {
    return this.#host.due.version
  }

  refresh(): Data {
    this.#version = this.#host.due.version
    this.#data = this.#read(this.shownQuery)
    return this.#data
  }

  subscribe(listener: Listener): () => void {
    const unsubscribe = this.selection.subscribe(listener)
    this.#listeners.add(listener)
    this.#host.setSubscribed(this, true)
    this.#watchOnly([...this.#watched.keys()])
    return () => {
      unsubscribe()
      if (!this.#listeners.delete(listener) || this.#listeners.size > 0) return
      this.#watchOnly([...this.#watched.keys()])
      this.#host.setSubscribed(this, false)
    }
  }

  /** Notifies its listeners at the end of this change, as it may have other rows now. */
  readonly wake = (): void => {
    for (const listener of this.#listeners) this.#host.due.add(listener)
  }

  #read(query: QueryData | undefined): Data {
    const { type, id, relationship, isSingle, ids } = this.target
    if (ids) return this.#byIds(query, ids)
    if (isSingle) return this.#select((query?.responses ?? []).map(rowsOf))[0] ?? null
    if (id === undefined) return this.#list(query)
    if (relationship !== undefined)
      return this.#related(query, { type, id }, wireName(this.graph.model, type, relationship))
    // The seed of a deleted resource has `data: null`. Skip it, so that the resource shows if it comes back.
    const response = query?.responses.find(({ url, document }) => url || document.data)
    return this.#select([response ? rowsOf(response) : [this.#recordOf({ type, id })]])[0] ?? null
  }

  /** The resources that a response has, or that the app has created since, in the order of `ids`. */
  #byIds(query: QueryData | undefined, ids: readonly string[]): readonly LooseResource[] {
    const returned = new Map(query?.responses.flatMap(rowsOf).map((row) => [row.id, row]))
    const newest = (query?.responses ?? []).reduce((latest, { stamp }) => Math.max(latest, stamp), 0)
    const rows = ids.flatMap((id) => {
      const row = returned.get(id)
      if (row) return row
      const record = this.#recordOf({ type: this.target.type, id })
      // `id` may be a temporary id, which still finds its resource once the confirmed create is forgotten.
      const isCreatedSince = this.graph.creationOf(record) ?? (record.id !== id && record.seenAt > newest)
      return returned.get(record.id) ?? (isCreatedSince ? record : [])
    })
    return this.#select([rows])
  }

  /**
   * A created resource shows where `insert` puts it, until a request that was sent after its confirmation has a
   * response.
   */
  #list(query: QueryData | undefined): readonly LooseResource[] {
    const created: Identifier[] = []
    for (const op of this.graph.creations()) {
      op.record ??= this.graph.records.ensure(op.relinking.owner)
      const { record } = op
      if (query && op.respondedAt > query.placedAt && query.types.has(record.type)) created.push(record)
    }
    const at = (end: InsertPosition): Identifier[] =>
      this.#insertion.ends.includes(end) ? this.#insertedAt(end, created) : []
    return this.#select([at('start').reverse(), ...(query?.responses ?? []).map(rowsOf), at('end')])
  }

  /**
   * The linkage has the writes replayed over it already, with new targets last. This moves them to where `insert` says.
   */
  #related(
    query: QueryData | undefined,
    owner: Identifier,
    key: string,
  ): readonly LooseResource[] | LooseResource | null {
    const partial = query?.related
    const record = query?.linkageRecord ?? this.#recordOf(owner)
    const isMany = partial ? isArray(partial.fetched) : primaryOf(this.graph.model, this.target).many
    this.#watchOnly(partial && !isMany ? [partial, partial.owner] : [record])

    const linkage = linkageOf(this.graph.shown(record), key)
    if (!(isMany ?? isArray(linkage))) return this.#select([toList(linkage)])[0] ?? null
    // A write may have reordered the linkage. If the request has a `sort`, the server's order stays.
    const isSorted = /[?&]sort=/.test(query?.responses[0]?.url ?? '')
    const fetched = toList(partial?.fetched)
    let targets: readonly Identifier[] = toList(linkage)
    if (targets === fetched || (this.#insertion.insert === 'end' && !isSorted)) return this.#select([targets])

    const known = new Set(fetched.map(keyOf))
    const added = targets.filter((target) => !known.has(keyOf(target)))
    if (isSorted) {
      const kept = new Set(targets.map(keyOf))
      targets = [...fetched.filter((target) => kept.has(keyOf(target))), ...added]
    }
    // A target at the start is in `targets` too. It shows once, where it first stands.
    const hidden = new Set(this.#insertedAt(false, added))
    return this.#select([
      this.#insertedAt('start', added).reverse(),
      targets.filter((target) => !hidden.has(target)),
    ])
  }

  /** Those of the resources that `insert` puts at this position. */
  #insertedAt(position: InsertPosition, identifiers: readonly Identifier[]): Identifier[] {
    const { insert } = this.#insertion
    if (typeof insert !== 'function') return insert === position ? [...identifiers] : []
    return identifiers.filter((identifier) => {
      const resource = viewOf(this.graph.records.ensure(identifier), this.selection.tree).read(this.graph)
      return ((resource && insert(resource)) || false) === position
    })
  }

  #select(segments: readonly Segment[]): readonly LooseResource[] {
    return this.selection.read(
      segments.filter((segment) => segment.length > 0),
      this.shownQuery?.partials.overlay,
    )
  }

  #recordOf(resource: Identifier): StoreRecord {
    return this.graph.records.ensure(this.#host.identify(resource))
  }

  /** Watches these records and no others, for as long as it has a listener. */
  #watchOnly(records: readonly StoreRecord[]): void {
    const isSubscribed = this.#listeners.size > 0
    for (const [record, unwatch] of this.#watched) {
      if (isSubscribed && unwatch && records.includes(record)) continue
      unwatch?.()
      this.#watched.delete(record)
    }
    for (const record of records) {
      if (!this.#watched.has(record))
        this.#watched.set(record, isSubscribed ? record.watch(this.wake) : undefined)
    }
  }
}
