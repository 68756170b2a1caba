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
export interface Placing {
  readonly insert: InsertPosition | ((resource: LooseResource) => InsertPosition)
  /** The ends of the list that this result holds. */
  readonly ends: readonly InsertPosition[]
}

/** What rows need of the store. */
export interface RowsHost {
  readonly due: Listeners
  identify(resource: Identifier): Identifier
  setSubscribed(rows: Rows, isSubscribed: boolean): void
}

type Data = readonly LooseResource[] | LooseResource | null

const NOWHERE: Placing = { insert: false, ends: [] }

/** One hook's `data`: the rows of a read's answers, and those that writes have added since. */
export class Rows {
  readonly graph: Graph
  readonly target: Target
  readonly selection: Selection
  /** The read that it was last asked to show. */
  shownQuery: QueryData | undefined
  readonly #host: RowsHost
  #placing = NOWHERE
  #data: Data = null
  #version = -1
  readonly #listeners = new Set<Listener>()
  /** The records that hold a relationship's linkage, each with the function that stops watching it. */
  readonly #holders = new Map<StoreRecord, (() => void) | undefined>()

  constructor(graph: Graph, target: Target, tree: IncludeTree, host: RowsHost) {
    this.graph = graph
    this.target = target
    this.selection = new Selection(graph, host.due, tree)
    this.#host = host
  }

  /** With no read, the records alone answer: for a resource that is being created, or that is cached from elsewhere. */
  get(query: QueryData | undefined, placing = this.#placing): Data {
    const { insert, ends } = this.#placing
    const isSame = query === this.shownQuery && insert === placing.insert && hasSameItems(ends, placing.ends)
    this.shownQuery = query
    this.#placing = placing
    // React asks several times for each render.
    return isSame && this.#version === this.#host.due.version ? this.#data : this.refresh()
  }

  refresh(): Data {
    this.#version = this.#host.due.version
    return (this.#data = this.#read(this.shownQuery))
  }

  subscribe(listener: Listener): () => void {
    const unsubscribe = this.selection.subscribe(listener)
    this.#listeners.add(listener)
    this.#host.setSubscribed(this, true)
    this.#follow([...this.#holders.keys()])
    return () => {
      unsubscribe()
      if (!this.#listeners.delete(listener) || this.#listeners.size > 0) return
      this.#follow([...this.#holders.keys()])
      this.#host.setSubscribed(this, false)
    }
  }

  /** Has its listeners look again, as which rows it has may have changed. */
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
    // The seed of a deleted resource has no data, and must not hide it when it comes back.
    const response = query?.responses.find(({ url, document }) => url || document.data)
    return this.#select([response ? rowsOf(response) : [this.#recordOf({ type, id })]])[0] ?? null
  }

  /** Those that an answer has, or that were created here, in the order asked for. */
  #byIds(query: QueryData | undefined, ids: readonly string[]): readonly LooseResource[] {
    const returned = new Map(query?.responses.flatMap(rowsOf).map((row) => [row.id, row]))
    const newest = (query?.responses ?? []).reduce((latest, { stamp }) => Math.max(latest, stamp), 0)
    const rows = ids.flatMap((id) => {
      const row = returned.get(id)
      if (row) return row
      const record = this.#recordOf({ type: this.target.type, id })
      const isCreatedSince = this.graph.creationOf(record) ?? (record.id !== id && record.seenAt > newest)
      return returned.get(record.id) ?? (isCreatedSince ? record : [])
    })
    return this.#select([rows])
  }

  /** A created resource stays in place until a read that was sent after its confirmation lands. */
  #list(query: QueryData | undefined): readonly LooseResource[] {
    const created: Identifier[] = []
    for (const op of this.graph.creations()) {
      const record = (op.record ??= this.graph.records.ensure(op.relinking.owner))
      if (query && op.respondedAt > query.placedAt && query.types.has(record.type)) created.push(record)
    }
    const at = (end: InsertPosition): Identifier[] =>
      this.#placing.ends.includes(end) ? this.#placedAt(end, created) : []
    return this.#select([at('start').reverse(), ...(query?.responses ?? []).map(rowsOf), at('end')])
  }

  #related(
    query: QueryData | undefined,
    owner: Identifier,
    key: string,
  ): readonly LooseResource[] | LooseResource | null {
    const partial = query?.related
    const holder = query?.linkageRecord ?? this.#recordOf(owner)
    const isMany = partial ? isArray(partial.fetched) : primaryOf(this.graph.model, this.target).many
    this.#follow(partial && !isMany ? [partial, partial.owner] : [holder])

    const linkage = linkageOf(this.graph.shown(holder), key)
    if (!(isMany ?? isArray(linkage))) return this.#select([toList(linkage)])[0] ?? null
    // The order of written linkage is not the one that a `sort` asked for.
    const isSorted = /[?&]sort=/.test(query?.responses[0]?.url ?? '')
    const fetched = toList(partial?.fetched)
    let targets: readonly Identifier[] = toList(linkage)
    if (targets === fetched || (this.#placing.insert === 'end' && !isSorted)) return this.#select([targets])

    const known = new Set(fetched.map(keyOf))
    const added = targets.filter((target) => !known.has(keyOf(target)))
    if (isSorted) {
      const kept = new Set(targets.map(keyOf))
      targets = [...fetched.filter((target) => kept.has(keyOf(target))), ...added]
    }
    const hidden = new Set(this.#placedAt(false, added))
    return this.#select([
      this.#placedAt('start', added).reverse(),
      targets.filter((target) => !hidden.has(target)),
    ])
  }

  #placedAt(position: InsertPosition, identifiers: readonly Identifier[]): Identifier[] {
    const { insert } = this.#placing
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
  #follow(holders: readonly StoreRecord[]): void {
    const isSubscribed = this.#listeners.size > 0
    for (const [holder, unwatch] of this.#holders) {
      if (isSubscribed && unwatch && holders.includes(holder)) continue
      unwatch?.()
      this.#holders.delete(holder)
    }
    for (const holder of holders) {
      if (!this.#holders.has(holder))
        this.#holders.set(holder, isSubscribed ? holder.watch(this.wake) : undefined)
    }
  }
}
