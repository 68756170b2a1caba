// Which queries reach a record? Without an index, every changed link would mean walking every query's include tree.
// The index is built on demand, so an app that only reads never pays for it. It may list a query that no longer reaches
// a record, which only costs a check.

import { ResourceIndex } from '../../document/resource-map'
import type { Identifier } from '../../document/types'
import { NO_INCLUDES, type IncludeTree } from '../../resource/include-tree'
import type { Targets } from '../../resource/targets'
import type { Graph } from '../records/graph'
import type { QueryData } from '../queries/query-data'
import type { StoreRecord } from '../records/record'
import { includedFrom, reach, type Reached } from '../records/walk'

/** The queries of one variant, by the records that they reach. */
export class QueryIndex {
  readonly #graph: Graph
  readonly #queriesOf = new ResourceIndex<QueryData>()
  /** For each indexed query and each branch of its include tree, the records that it reaches there. */
  readonly #reached = new Map<QueryData, Map<IncludeTree, Set<StoreRecord>>>()
  /** The queries that have new responses, and are yet to be walked. */
  readonly #unindexed = new Set<QueryData>()

  constructor(graph: Graph) {
    this.#graph = graph
  }

  /** Call it when a query has new responses. */
  reset(query: QueryData): void {
    this.remove(query)
    this.#unindexed.add(query)
  }

  /** Call it when records have been freed, so that the index does not keep them alive. */
  resetAll(): void {
    for (const query of [...this.#reached.keys()]) this.reset(query)
  }

  remove(query: QueryData): void {
    for (const records of this.#reached.get(query)?.values() ?? [])
      for (const record of records) this.#queriesOf.delete(record, query)
    this.#reached.delete(query)
    this.#unindexed.delete(query)
  }

  queriesOf(record: StoreRecord): QueryData[] {
    for (const query of this.#unindexed)
      this.#add(query, toOwner(query).concat(reach(this.#graph, query.roots)))
    this.#unindexed.clear()
    return [...this.#queriesOf.get(record)]
  }

  /** Walks a query on from a record whose linkage has changed, to the targets that it has gained. Returns what it reaches. */
  follow(query: QueryData, record: StoreRecord, gained: Targets | 'any'): Reached[] {
    const here = [...(this.#reached.get(query) ?? [])].flatMap(([tree, records]): Reached[] =>
      tree.size > 0 && records.has(record) ? [[record, tree]] : [],
    )
    const starts = here.flatMap((one) => includedFrom(this.#graph, one, query.partials.overlay))
    if (query.related?.owner === record) starts.push(query.roots)
    const isGained = (target: Identifier): boolean => gained === 'any' || gained.has(target)
    const reached = here.concat(
      starts.flatMap((roots) =>
        reach(this.#graph, { ...roots, identifiers: roots.identifiers.filter(isGained) }),
      ),
    )
    this.#add(query, reached)
    return reached
  }

  #add(query: QueryData, reached: readonly Reached[]): void {
    const byTree = this.#reached.get(query) ?? new Map<IncludeTree, Set<StoreRecord>>()
    this.#reached.set(query, byTree)
    for (const [record, tree] of reached) {
      byTree.set(tree, (byTree.get(tree) ?? new Set<StoreRecord>()).add(record))
      this.#queriesOf.add(record, query)
    }
  }
}

/** A query of a relationship also depends on the owner, though it includes nothing from it. */
function toOwner({ related }: QueryData): Reached[] {
  return related ? [[related.owner, NO_INCLUDES]] : []
}
