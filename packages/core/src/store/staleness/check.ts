// The one rule for staleness: a query is stale when a mark that it reaches is newer than its request. It reaches the
// marks on itself, on the types that it shows, on each resource that it shows, and on everything.
//
// One reason needs no mark. When an included relationship links to a resource that is not cached, the query is missing
// data. Say a feed includes `author`, and a push moves an article to a person whom no response has included.

import { toList } from '../../document/linkage'
import { ResourceIndex } from '../../document/resource-map'
import type { IncludeTree } from '../../resource/include-tree'
import { isTemporaryId } from '../../resource/temporary-id'
import { followIncludes, mergedResources } from '../../resource/walk-document'
import type { Stamp } from '../records/clock'
import { readAtOf } from '../queries/from-cache'
import type { Graph } from '../records/graph'
import type { Mark, Marks } from './marks'
import type { QueryData } from '../queries/query-data'
import { isRepairable } from './reasons'
import { reach, type Reached } from '../records/walk'

/** A query, and what it is checked against. */
export interface Checked {
  readonly query: QueryData
  readonly graph: Graph
  readonly marks: Marks
}

/**
 * The marks that make a query stale. There is none if it is fresh. A boolean would not do: the scheduler needs them
 * to choose between some pages and all, and the inspector shows their reasons.
 */
export function findMarks({ query, graph, marks }: Checked): Mark[] {
  const { requestedAt, repairedAt } = query
  const isNews = (mark: Mark): boolean => {
    const knownAt = isRepairable(mark) ? Math.max(requestedAt, repairedAt) : requestedAt
    return mark.at > knownAt && causesRefetch(mark)
  }

  const reached = [...marks.on({ query })]
  if (marks.newestOnType > requestedAt) {
    reached.push(...marks.on('all'))
    for (const type of query.typesShown()) reached.push(...marks.onType(type))
  }
  if (marks.newestOnResource > requestedAt) {
    const shown = reach(graph, query.roots).flatMap(([record]) => (record.isCached ? record : []))
    for (const resource of [...toList(query.related), ...shown])
      reached.push(...marks.onResource(resource, graph.variant))
  }
  return reached.filter(isNews)
}

/** A mark for the first included resource that a refetch should bring, if there is one. */
export function findMissing(checked: Checked): Mark | undefined {
  const { query, graph } = checked
  const reached = reach(graph, query.roots)
  const gaps = reached.filter((one) => isGap(checked, one))
  if (gaps.length === 0) return undefined

  // If the server itself linked to a resource and did not send it, as when this user may not see it, it never will.
  const linked = linkedByServer(checked)
  const [resource] = gaps.find(([record, tree]) => !linked.get(record).has(tree)) ?? []
  if (!resource) return undefined

  const holders = [
    ...toList(query.linkageRecord),
    ...query.partials.all,
    ...reached.map(([record]) => record),
  ]
  const writtenAt = holders.reduce<Stamp>((latest, holder) => Math.max(latest, holder.linkWrittenAt), 0)
  const isFromResponse = writtenAt <= query.requestedAt
  return { kind: 'missing', resource, isFromResponse, at: Math.max(writtenAt, query.requestedAt) }
}

/** Whether a record lacks something that a query shows of it, or was marked stale after that was read. */
export function isGap({ query, graph, marks }: Checked, [record, tree]: Reached): boolean {
  if (isTemporaryId(record.id)) return false
  if (!record.isCached) return record.deletedAt === 0
  if (query.lacksNarrowedLinkage([record, tree])) return true
  const readAt = readAtOf(graph.model, record, {
    tree,
    fields: query.request.fields,
    overlay: query.partials.overlay,
  })
  return readAt === undefined || marks.onResource(record, graph.variant).some(({ at }) => at > readAt)
}

function causesRefetch({ kind }: Mark): boolean {
  return kind !== 'queryInvalidated'
}

/** The resources that a query's own responses link to, each with what is included from it there. */
function linkedByServer({ query, graph }: Checked): ResourceIndex<IncludeTree> {
  const linked = new ResourceIndex<IncludeTree>()
  for (const { document } of query.responses) {
    const rows = toList(document.data)
    for (const row of rows) linked.add(row, query.tree)
    followIncludes(graph.model, mergedResources(document), rows, query.tree, ({ targets, below }) => {
      for (const target of targets) linked.add(target, below)
    })
  }
  return linked
}
