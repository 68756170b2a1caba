// Decides whether a resource is in a live list, now or at an earlier time. The server has the last word: a row that it
// sent is in the list even if `where` disagrees, and leaves only when it passed `where` as it was sent and no longer does.

import { linkageOf, toList } from '../../document/linkage'
import type { Identifier, ResourceObject } from '../../document/types'
import { decodeResource } from '../../resource/decode'
import { NO_INCLUDES, type IncludeTree } from '../../resource/include-tree'
import { Targets } from '../../resource/targets'
import { relationshipByKey, wireName } from '../../schema/model'
import type { LooseResource } from '../../schema/resource-type'
import { readAtOf } from '../queries/from-cache'
import type { QueryData } from '../queries/query-data'
import type { Stamp } from '../records/clock'
import type { Graph } from '../records/graph'
import type { StoreRecord } from '../records/record'
import { viewOf } from '../results/view'
import type { Rule } from './rule'
import type { ServerRows } from './server-rows'

/** One hook's list, as it is at the moment. */
export interface LiveList {
  readonly graph: Graph
  readonly query: QueryData
  readonly tree: IncludeTree
  readonly rule: Rule
  readonly sent: ServerRows
  /** Whether the server has rows before the loaded ones, and after them. */
  readonly hasPrevious: boolean
  readonly hasNext: boolean
  /** When the response that has the total was requested, if there is one. */
  readonly countedAt: Stamp | undefined
}

/** It looks at one moment: make a new one after the store has changed. */
export class Membership {
  /** For a relationship, the targets that writes have added to its rows or taken from them. */
  readonly relinked = new Set<StoreRecord>()
  readonly #list: LiveList

  constructor(list: LiveList) {
    const { graph, query } = list
    this.#list = list
    const { related } = query
    const shown = related && linkageOf(graph.shown(related), related.key)
    if (shown === related?.fetched) return
    for (const [from, to] of [
      [shown, related!.fetched],
      [related!.fetched, shown],
    ]) {
      const others = new Targets(toList(to))
      for (const one of toList(from)) if (!others.has(one)) this.relinked.add(graph.records.ensure(one))
    }
  }

  /** The rows that have changed since the list was requested, and the other resources that writes have named since. */
  changed(): StoreRecord[] {
    const { graph, query, tree, sent } = this.#list
    const { history, records } = graph
    const pending = graph.pendingRecords()
    const types = tree.size > 0 ? history.types : query.types
    const changed = new Set([
      ...[...types].flatMap((type) => history.changedSince(type, query.stamp)),
      ...pending,
      ...this.relinked,
    ])
    // A row has also changed if something that it includes has.
    for (let depth = depthOf(tree); depth > 0; depth--)
      for (const record of [...changed]) for (const one of records.referrersOf(record)) changed.add(one)

    const isWritten = (record: StoreRecord): boolean =>
      pending.has(record) || this.relinked.has(record) || history.writtenAt(record) > query.stamp
    return [...changed].filter(
      (record) => query.types.has(record.type) && (isWritten(record) || sent.responseOf(record)),
    )
  }

  /** The resources that may change the total of a list that is not live. */
  createdOrDeleted(): StoreRecord[] {
    const { graph, query } = this.#list
    const deletedOf = (type: string): StoreRecord[] =>
      graph.history.changedSince(type, query.stamp).filter(({ deletedAt }) => deletedAt > 0)
    const deleted = [...[...query.types].flatMap(deletedOf), ...graph.pendingDeletions()]
    // What is created in a relationship is among `relinked`. So a comment on one article costs the others' lists nothing.
    const creations = query.related ? [] : graph.creations().filter(({ stamp }) => stamp > query.stamp)
    const created = creations.map(({ relinking }) => graph.records.ensure(relinking.owner))
    const ofType = [...deleted.filter((record) => !graph.hasResource(record)), ...created].filter(
      ({ type }) => query.types.has(type),
    )
    return [...new Set([...ofType, ...this.relinked])]
  }

  /** Whether a record has the fields of a row. What the app creates shows with the fields that it has. */
  hasFields(record: StoreRecord): boolean {
    const { graph, query, sent } = this.#list
    const wanted = { tree: NO_INCLUDES, fields: query.request.fields }
    return (
      (sent.responseOf(record) ?? graph.creationOf(record) ?? readAtOf(graph.model, record, wanted)) !==
      undefined
    )
  }

  /** A record as the server had it at a time, with what it includes as that shows now. */
  at(record: StoreRecord, stamp: Stamp): LooseResource | undefined {
    const { graph, tree } = this.#list
    const state = graph.history.stateAt(record, stamp)
    const resolve = (target: Identifier, below: IncludeTree): unknown =>
      viewOf(graph.records.ensure(target), below).read(graph)
    return state && decodeResource(graph.model, state, tree, resolve, '', false)
  }

  isIn(record: StoreRecord, shown: LooseResource): boolean {
    const { graph, sent } = this.#list
    const isRow = sent.responseOf(record) !== undefined
    const isLinked = this.relinked.has(record)
      ? !isRow
      : isRow || this.#isLinked(shown, (owner) => graph.shown(owner))
    return isLinked && this.#passes(shown)
  }

  /** Whether a resource, in its state of that time, belongs in the list. */
  belongsAt(resource: LooseResource, stamp: Stamp): boolean {
    return (
      this.#isLinked(resource, (owner) => this.#list.graph.history.stateAt(owner, stamp)) &&
      this.#passes(resource)
    )
  }

  /** Whether the server counted a resource in a response that was requested at `stamp`. */
  wasIn(record: StoreRecord, stamp: Stamp): boolean {
    const { graph, query, tree, sent } = this.#list
    const response = sent.responseOf(record)
    if (response && response.stamp >= stamp) return true
    if ((graph.creationOf(record)?.stamp ?? 0) > stamp) return false
    const past = this.#pastOf(record, stamp)
    if (!past) return response !== undefined && (record.deletedAt === 0 || record.deletedAt > stamp)
    try {
      if (!this.belongsAt(past, stamp)) return false
      const isUnchanged = past.$raw === (graph.history.stateAt(record, query.stamp) ?? past.$raw)
      if (response || !isUnchanged || this.sideOf(past, { orTied: true })) return true
      // That state sorts among the loaded rows, and the server did not send it. So it knew of a later one already.
      return [this.at(record, Infinity), viewOf(record, tree).read(graph)].some(
        (later) => later && this.sideOf(later, { orTied: true }) && this.belongsAt(later, Infinity),
      )
    } catch {
      return false // A past state may lack something that the app's functions read. No hook shows it.
    }
  }

  /** Whether a resource that is in the list is on a page that is not loaded. */
  isUnloaded(record: StoreRecord, now: LooseResource): boolean {
    const { graph, query, rule, sent } = this.#list
    // Only the server can break a tie. It has, if a page that was requested after the write lacks the resource.
    const writtenAt = graph.history.writtenAt(record)
    const orTied =
      writtenAt > query.stamp && !now.$pending && sent.responses.some(({ stamp }) => stamp > writtenAt)
    if (rule.compare && this.sideOf(now, { orTied })) return true
    // One that was there before stays there, unless it has moved.
    if (sent.responseOf(record) || !this.wasIn(record, query.stamp)) return false
    return !this.sortsApart(this.#pastOf(record, query.stamp)!, now)
  }

  /**
   * The unloaded part of the list in which a resource sorts, if it does. With no order, it may be in either. With
   * `orTied`, so may one that ties with the row at that end.
   */
  sideOf(resource: LooseResource, { orTied = false } = {}): 'before' | 'after' | undefined {
    const { rule, sent, hasPrevious, hasNext } = this.#list
    const { compare } = rule
    const mayPrecede = (a: LooseResource | undefined, b: LooseResource | undefined): boolean =>
      !compare || !a || !b || (orTied ? compare(b, a) >= 0 : compare(a, b) < 0)
    if (hasNext && mayPrecede(sent.last, resource)) return 'after'
    return hasPrevious && mayPrecede(resource, sent.first) ? 'before' : undefined
  }

  /** Whether two states of a resource sort apart. It asks both ways, as some `compare` functions never return 0. */
  sortsApart(a: LooseResource, b: LooseResource): boolean {
    const { compare } = this.#list.rule
    return compare !== undefined && compare(a, b) < 0 !== compare(b, a) < 0
  }

  /** What the app updated existed before, even if it was not cached, as after a reload. It is taken to have been as it is. */
  #pastOf(record: StoreRecord, stamp: Stamp): LooseResource | undefined {
    const { graph, sent } = this.#list
    const isUpdated = !graph.creationOf(record) && graph.history.writtenAt(record, { byApp: true }) > stamp
    return (
      this.at(record, stamp) ??
      (isUpdated && !sent.responseOf(record) ? this.at(record, Infinity) : undefined)
    )
  }

  #passes(resource: LooseResource): boolean {
    const { rule, sent } = this.#list
    if (rule.where(resource)) return true
    const asSent = sent.read(resource)
    return asSent !== undefined && !rule.where(asSent)
  }

  /** For a relationship, whether a resource is in it: by its own link back, or else by the owner's linkage. */
  #isLinked(resource: LooseResource, stateOf: (owner: StoreRecord) => ResourceObject | undefined): boolean {
    const { graph, query, sent } = this.#list
    const { relationship } = query.request
    if (relationship === undefined) return true
    const owner = graph.records.ensure(query.owner)
    const key = wireName(graph.model, owner.type, relationship)
    const inverse = relationshipByKey(graph.model, owner.type, key)?.inverses.get(resource.type)
    const owners = inverse && linkageOf(resource.$raw, inverse.key)
    if (owners !== undefined) return new Targets(owners).has(owner)
    const targets = linkageOf(stateOf(owner), key)
    if (targets !== undefined) return new Targets(targets).has(resource)
    return sent.responseOf(resource) !== undefined
  }
}

function depthOf(tree: IncludeTree): number {
  return Math.max(0, ...[...tree.values()].map((below) => depthOf(below) + 1))
}
