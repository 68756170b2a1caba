// A list that follows writes. It starts from the rows as the server placed them, and looks only at the resources that
// have changed since. Say a column was read as [1, 2, 3], and then card 2 is moved out and card 9 moved in. Those two
// are judged: 2 is taken out, and 9 is put in its place by a binary search. Nothing is stored, so when a write fails
// or a newer response arrives, the same work gives the right rows.
//
// The same two judgements correct the server's total, so a list that is not live comes here for that.

import { hasSameItems } from '../../document/equal'
import type { LooseResource } from '../../schema/resource-type'
import type { QueryData } from '../queries/query-data'
import type { Stamp } from '../records/clock'
import type { Insertion, InsertPosition, Rows } from '../results/rows'
import { viewOf } from '../results/view'
import { Membership, type LiveList } from './membership'
import { findMoves, type Move } from './moves'
import type { Rule } from './rule'
import { ServerRows } from './server-rows'
import { judge, Verdicts, type Candidate } from './verdicts'

type Resources = readonly LooseResource[]

/** How one hook shows its list. */
export interface ListView extends Insertion, Pick<LiveList, 'hasPrevious' | 'hasNext' | 'countedAt'> {
  /** Missing for a list that is not live. */
  readonly rule: Rule | undefined
  /** Whether the server narrows the list, as by a filter. */
  readonly isNarrowed: boolean
}

export interface Followed {
  readonly rows: Resources
  /** What to add to the server's total. */
  readonly gained: number
}

export class LiveRows {
  readonly #rows: Rows
  readonly #verdicts = new Verdicts()
  #sent: ServerRows | undefined
  #inputs: readonly unknown[] = []
  #followed: Followed = { rows: [], gained: 0 }

  constructor(rows: Rows) {
    this.#rows = rows
  }

  /**
   * For a query with no response, the rows are the cached resources that belong in it. A relationship of a resource that
   * is being created has no query at all. Throws what the rule throws.
   */
  get(query: QueryData | undefined, view: ListView): Followed {
    const { rule, insert, ends, hasPrevious, hasNext, countedAt } = view
    // A relationship with no order has its new targets in place already.
    const isInserted = !rule || (!rule.compare && this.#rows.target.relationship !== undefined)
    const insertion = { insert: isInserted ? insert : false, ends } as const
    const loaded =
      query?.responses.length === 0 ? NO_ROWS : (this.#rows.get(query, query ? insertion : view) as Resources)
    this.#rows.isLive = rule !== undefined
    if (!rule && countedAt === undefined) return { rows: loaded, gained: 0 }

    const inputs = [this.#rows.version, query, loaded, rule, insert, hasPrevious, hasNext, countedAt]
    if (hasSameItems(inputs, this.#inputs)) return this.#followed
    const { rows, gained } = query
      ? this.#follow(this.#listOf(query, view), loaded, view)
      : { rows: loaded.filter(rule!.where).sort(rule!.compare ?? (() => 0)), gained: 0 }
    const before = this.#followed.rows
    this.#followed = { rows: rule && hasSameItems(rows, before) ? before : rows, gained }
    this.#inputs = inputs
    return this.#followed
  }

  findMoves(query: QueryData, view: ListView, since: Stamp, notedSince?: Stamp): Move[] {
    return findMoves(this.#listOf(query, view), since, notedSince)
  }

  #listOf(query: QueryData, { rule, isNarrowed, hasPrevious, hasNext, countedAt }: ListView): LiveList {
    const { graph, selection } = this.#rows
    const { tree } = selection
    if (this.#sent?.responses !== query.responses)
      this.#sent = new ServerRows(graph.model, tree, query.responses)
    // With no rule, nothing tells whether a resource passes the server's filter.
    rule ??= { where: () => !isNarrowed }
    return { graph, query, tree, rule, sent: this.#sent, hasPrevious, hasNext, countedAt }
  }

  #follow(list: LiveList, loaded: Resources, view: ListView): Followed {
    const { graph, query, rule } = list
    const membership = new Membership(list)
    const isLoaded = query.responses.length > 0
    const judged = !isLoaded
      ? graph.records.all().filter(({ type }) => query.types.has(type))
      : view.rule
        ? membership.changed()
        : membership.createdOrDeleted()
    const verdictOn = view.rule
      ? this.#verdicts.judgeIn(list, membership)
      : (candidate: Candidate) => judge(list, membership, candidate, { isLive: false })
    const leaving: number[] = []
    const joining: LooseResource[] = []
    let gained = 0

    for (const record of judged) {
      const position = isLoaded ? this.#rows.selection.positionOf(record) : undefined
      const shown = viewOf(record, list.tree, query.partials.overlay).read(graph)
      const verdict = verdictOn({ record, shown, isRow: position !== undefined })
      if (!verdict) continue
      gained += verdict.gained
      if (verdict.isIn || verdict.gained !== 0) query.followed.add(record)
      if (verdict.leaves) leaving.push(position!)
      if (verdict.joins) joining.push(shown!)
    }

    if (leaving.length + joining.length === 0) return { rows: loaded, gained }
    const staying = without(loaded, leaving)
    // What stands in for a list keeps the order of the cache, and only what the app creates goes by `insert`.
    const endOf = (resource: LooseResource): InsertPosition => {
      if (!isLoaded && !graph.creationOf(resource)) return 'end'
      const end = typeof view.insert === 'function' ? view.insert(resource) : view.insert
      return view.ends.includes(end) && end
    }
    const rows = rule.compare ? merge(staying, joining, rule.compare) : atEnds(staying, joining, endOf)
    return { rows: graph.model.aids ? Object.freeze(rows) : rows, gained }
  }
}

const NO_ROWS: Resources = Object.freeze([])

function without(rows: Resources, positions: number[]): LooseResource[] {
  const kept = [...rows]
  for (const position of positions.sort((a, b) => b - a)) kept.splice(position, 1)
  return kept
}

/** Puts each joining resource into `rows`, after those that sort no later than it does. */
function merge(
  rows: LooseResource[],
  joining: LooseResource[],
  compare: NonNullable<Rule['compare']>,
): Resources {
  if (rows.length === 0) return joining.sort(compare)
  let start = 0
  for (const resource of joining.sort(compare)) {
    let end = rows.length
    while (start < end) {
      const middle = (start + end) >> 1
      if (compare(resource, rows[middle]!) < 0) end = middle
      else start = middle + 1
    }
    rows.splice(start, 0, resource)
    start++
  }
  return rows
}

function atEnds(
  rows: Resources,
  joining: Resources,
  endOf: (resource: LooseResource) => InsertPosition,
): Resources {
  const at = (end: InsertPosition): LooseResource[] => joining.filter((resource) => endOf(resource) === end)
  return at('start').reverse().concat(rows, at('end'))
}
