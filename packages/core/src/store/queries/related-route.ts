// The rows of a `related` route, such as `/articles/1/comments`, are linkage: a write that adds a comment to article 1
// has to add a row. They may be filtered or paged, so they are partial linkage, which only their query shows.
// A to-one's route is different. It has one target or none, so its response also updates the owner for every query.

import { linkageOf } from '../../document/linkage'
import { getMember, isArray } from '../../document/members'
import type { Identifier } from '../../document/types'
import { primaryOf } from '../../resource/request'
import { fieldByName, relationshipByKey, wireName } from '../../schema/model'
import type { Graph } from '../records/graph'
import type { StoreRecord } from '../records/record'
import { PartialLinkage } from './partial-linkage'
import { rowsOf, type QueryRequest, type QueryResponse } from './response'

/** The members of a `QueryData` that are used here. Its request has a `relationship`. */
interface RelatedQuery {
  readonly request: QueryRequest
  readonly responses: readonly QueryResponse[]
  readonly placedAt: PartialLinkage['placedAt']
  readonly types: ReadonlySet<string>
}

/** Makes linkage of a query's rows, and has it follow writes. The query has at least one response. */
export function attachRelated(graph: Graph, owner: Identifier, query: RelatedQuery): PartialLinkage {
  const { request, responses } = query
  // With no schema, only the response says whether it is a to-many.
  const isMany = primaryOf(graph.model, request).many ?? isArray(responses[0]!.document.data)
  const pieces = responses.map((response) => ({
    stamp: response.stamp,
    relationship: { data: isMany ? rowsOf(response) : (rowsOf(response)[0] ?? null) },
  }))
  const key = wireName(graph.model, request.type, request.relationship!)
  const related = new PartialLinkage(graph.records.ensure(owner), key, 'related', pieces)
  related.placedAt = query.placedAt
  related.placedTypes = query.types
  graph.attach(related)

  if (!isArray(related.fetched) && isOwnersLinkage(graph, query, related))
    graph.learnTarget(related.owner, key, related.fetched, related.seenAt)
  return related
}

/** The record whose linkage the query shows. For a to-one, that is the owner if it was read or deleted since. */
export function linkageRecordOf(related: PartialLinkage): StoreRecord {
  if (isArray(related.fetched)) return related
  const { owner, key, seenAt } = related
  const isOwnerNewer = owner.linkageAt(key) >= seenAt && !isArray(linkageOf(owner.confirmed, key))
  return isOwnerNewer || owner.deletedAt > seenAt ? owner : related
}

/** The `links.related` of a cached resource's relationship, by its wire name. */
export function relatedLinkOf(owner: StoreRecord | undefined, key: string): string | null | undefined {
  const link = getMember(owner?.confirmed?.relationships, key)?.links?.related
  return typeof link === 'object' ? (link?.href ?? null) : link
}

/** Whether the response of a to-one's route says what its owner links to. A `null` does not if a filter may have caused it. */
function isOwnersLinkage(
  { model }: Graph,
  { request, responses }: RelatedQuery,
  { key, fetched }: PartialLinkage,
): boolean {
  const { type, relationship, filter, params, path } = request
  // A relationship that is declared with `from` has no linkage on the wire.
  const isDerived = fieldByName(model, type, relationship!) && !relationshipByKey(model, type, key)
  const mayBeWithheld = (filter ?? params ?? responses[0]!.document.meta?.omitted) !== undefined
  return !isDerived && path === undefined && (fetched !== null || !mayBeWithheld)
}
