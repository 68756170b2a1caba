// Only the server knows which rows a list has. But the app's writes rule some things out, and that saves requests.
// A new comment that links to article 1 is not in the comments of article 2, so that list need not refetch. And a row
// that no write has touched is still where it was read, so paging can line a refetched page up by it.

import { isSameResource, linkageOf, targetsOf } from '../../document/linkage'
import type { Identifier, ResourceObject } from '../../document/types'
import type { Operation } from '../../resource/operation'
import { Targets } from '../../resource/targets'
import { relationshipByKey } from '../../schema/model'
import type { Stamp } from '../records/clock'
import type { Graph } from '../records/graph'
import type { PartialLinkage } from './partial-linkage'
import type { QueryRequest, QueryResponse } from './response'

/** The members of a `QueryData` that are used here. */
interface List {
  readonly request: QueryRequest
  readonly isList: boolean
  readonly types: ReadonlySet<string>
  readonly responses: readonly QueryResponse[]
  readonly placedAt: Stamp
  readonly related: PartialLinkage | undefined
}

/** What is known of one query's rows, after the writes since its responses. */
export class ListMembership {
  readonly #graph: Graph
  readonly #list: List

  constructor(graph: Graph, list: List) {
    this.#graph = graph
    this.#list = list
  }

  /** The resources that the app has created since the server last placed the rows, and that may belong in this list. */
  unplaced(): Identifier[] {
    const { placedAt, types } = this.#list
    return this.#graph
      .creations({ inAnyVariant: true })
      .filter(({ respondedAt }) => respondedAt > placedAt && respondedAt < Infinity)
      .map(({ operation }) => operation.resource)
      .filter((resource) => types.has(resource.type) && !this.isDeleted(resource))
      .filter((resource) =>
        this.mayInclude(resource, { created: this.#graph.records.find(resource)?.confirmed ?? resource }),
      )
  }

  /**
   * False only if the query lists a relationship, and the resource is known not to be in it.
   * For a new resource, `created` has the links that it was created with.
   */
  mayInclude(resource: Identifier, { created }: { readonly created?: ResourceObject } = {}): boolean {
    const { related, request, types, responses } = this.#list
    if (!related || request.path !== undefined) return true
    if (!types.has(resource.type)) return false
    if (new Targets(related.targets).has(resource)) return true

    // A comment's own `article` says whether it is among an article's `comments`.
    const { model, records } = this.#graph
    const inverse = relationshipByKey(model, related.type, related.key)?.inverses.get(resource.type)
    const owners = inverse && linkageOf(created ?? records.find(resource)?.confirmed, inverse.key)
    if (owners !== undefined) return new Targets(owners).has(related)

    // Otherwise, a resource is ruled out only by its absence from a list that is complete.
    const pages = responses.filter(({ rows }) => !rows)
    const hasEveryPage = pages.length > 0 && !pages[0]!.previous && !pages.at(-1)!.next
    const isFiltered = (request.filter ?? request.params) !== undefined
    return created !== undefined || !hasEveryPage || isFiltered
  }

  isDeleted(row: Identifier): boolean {
    const record = this.#graph.records.find(row)
    return record !== undefined && record.deletedAt > 0 && !record.isCached
  }

  /** Returns a test: a row that was read at `stamp` is still in the list, and no write since could have moved it. */
  unmovedTest(): (row: Identifier, stamp: Stamp) => boolean {
    const { related } = this.#list
    const targets = related && new Targets(related.targets)
    return (row, stamp) => {
      const isUnlinked = targets?.has(row) === false
      return !this.isDeleted(row) && !isUnlinked && !this.#graph.isWrittenSince(row, stamp)
    }
  }

  /**
   * Whether the rows reveal if the server applied an operation. A list of articles does so for the create or delete of
   * an article, and the `related` route of article 1's comments for a write to those comments.
   */
  wouldShow({ action, resource }: Operation): boolean {
    const { related, isList, types } = this.#list
    if (action !== 'create' && action !== 'delete')
      return !!related && isSameResource(resource, related) && linkageOf(resource, related.key) !== undefined
    if (!isList || !types.has(resource.type)) return false
    return !related || action === 'delete' || targetsOf(resource).some((one) => isSameResource(one, related))
  }
}
