// The store's side of one TanStack query. Whenever the query's data changes, `load` gets all of its responses, and
// splits each new one in two. Resources go into the shared records. What is true only for this query stays here: its
// rows, its partial linkage, and its `meta` and `links`.
//
// Say `/boards?include=cards&filter[cards.open]=true` returns board 1 with card 5. Every query now shows the new title
// of board 1 and of card 5. Only this one shows [5] as the cards of board 1.

import { linkageOf, resourcesOf, toList } from '../../document/linkage'
import { isArray } from '../../document/members'
import type { Identifier, JsonApiDocument } from '../../document/types'
import { findPartialLinkage, sharedResources, type FoundPartials } from '../../resource/find-partials'
import { includeTree, type IncludeTree } from '../../resource/include-tree'
import { namedIn } from '../../resource/narrowing'
import { primaryOf, sparseTypes } from '../../resource/request'
import { familyOf, walkPath, wireName } from '../../schema/model'
import { nextStamp, type Stamp } from '../records/clock'
import type { Graph } from '../records/graph'
import type { StoreRecord } from '../records/record'
import { reach, type Reached, type Roots } from '../records/walk'
import type { Reading } from '../writes/confirmed-write'
import { countedRelationships } from './counted'
import { ListMembership } from './list-membership'
import { LostAttributes } from './lost-attributes'
import type { PartialLinkage } from './partial-linkage'
import { QueryPartials, type NewPartial } from './query-partials'
import { attachRelated, linkageRecordOf, relatedLinkOf } from './related-route'
import { rowsOf, type QueryRequest, type QueryResponse } from './response'
import { responseMetaOf, NO_META } from './response-meta'

/** What one call of `load` changed. */
export interface Loaded {
  /** The new responses, without seeds. */
  readonly responses: readonly QueryResponse[]
  readonly partials: readonly NewPartial[]
  /** The attributes that an earlier response had, and a new one lacks. */
  readonly lost: readonly Reading[]
  /** Whether it let go of an earlier document, so that some records may be garbage. */
  readonly hasDropped: boolean
}

/**
 * When a long list last began to refetch only some pages, and when it last did so from its start. Both names are
 * stored.
 */
export interface Repairs {
  readonly mendedAt?: Stamp | undefined
  readonly placedAt?: Stamp | undefined
}

/** What a query needs of the store that opened it. */
export interface QueryHost {
  identify(resource: Identifier): Identifier
  loaded(loaded: Loaded): void
  closed(): void
}

/** One query's responses in the store. Until it is closed, the records that it holds or reaches are not freed. */
export class QueryData {
  readonly request: QueryRequest
  readonly isList: boolean
  /** What it asks the server to include. */
  readonly tree: IncludeTree
  readonly partials: QueryPartials
  readonly membership: ListMembership
  responses: readonly QueryResponse[] = []
  responseMeta = NO_META
  /** The stamp of its oldest response, or `Infinity` while it has none. */
  stamp: Stamp = Infinity
  /**
   * The server has placed every resource that was created before this: it is among the rows, or does not belong there.
   */
  placedAt: Stamp = 0
  /** When it last began to refetch only some of its pages. */
  repairedAt: Stamp = 0
  /** For a `related` route, its rows as linkage. */
  related: PartialLinkage | undefined
  /** The types of its primary data: those that the schema expects, and any other that it holds. */
  readonly types: Set<string>
  /** The resources that writes have brought into it or its total, as its hooks found. They and their writes are kept. */
  readonly followed = new Set<StoreRecord>()
  readonly #graph: Graph
  readonly #host: QueryHost
  readonly #isNamed: ReturnType<typeof namedIn>
  readonly #lost = new LostAttributes()
  /** The documents that it holds, each with the partial linkage that was found in it. */
  #partialsIn = new Map<JsonApiDocument, FoundPartials>()
  /**
   * The last responses that came from a server. They outlast a reset, so that `#lost` can compare the next ones with
   * them.
   */
  #lastFetched: readonly QueryResponse[] = []
  readonly #openedAt = nextStamp()

  /** @throws when the request names a relationship that the schema does not have (any more). */
  constructor(graph: Graph, request: QueryRequest, isList: boolean, host: QueryHost) {
    const { types, many } = primaryOf(graph.model, request)
    this.request = request
    this.isList = isList && many !== false
    this.tree = includeTree(graph.model, [], request.include)
    this.partials = new QueryPartials(graph)
    this.membership = new ListMembership(graph, this)
    this.types = new Set(types)
    this.#graph = graph
    this.#host = host
    this.#isNamed = namedIn(graph.model, request)
  }

  /** Takes all the responses that the query has now, in the order of their rows. Only new documents are merged. */
  load(responses: readonly QueryResponse[], { placedAt = 0, mendedAt = 0 }: Repairs = {}): void {
    const known = this.#partialsIn
    const added: QueryResponse[] = []
    this.#partialsIn = new Map()
    for (const response of responses) {
      const { document } = response
      if (this.#partialsIn.has(document)) continue
      if (!known.has(document)) added.push(response)
      this.#partialsIn.set(document, known.get(document) ?? this.#findPartials(response))
    }
    const lost = added.flatMap((response) => {
      const replaced = this.#lastFetched.filter(
        ({ url, document }) => url === response.url || !this.#partialsIn.has(document),
      )
      this.#learn(response)
      return (response.url && this.#lost.compare(replaced, response, this.#graph.records)) || []
    })

    this.responses = responses
    this.followed.clear()
    if (responses.some(({ url }) => url)) this.#lastFetched = responses
    this.stamp = Math.min(...responses.map(({ stamp }) => stamp))
    this.placedAt = Math.max(this.stamp, placedAt)
    this.repairedAt = mendedAt

    const partials = this.partials.load(
      responses.map(({ stamp, document }) => ({ stamp, partials: this.#partialsIn.get(document)! })),
    )
    if (this.request.relationship !== undefined) this.#loadRelated()
    this.responseMeta = responseMetaOf(responses, this.responseMeta)
    const hasDropped = [...known.keys()].some((document) => !this.#partialsIn.has(document))
    this.#host.loaded({ responses: added.filter(({ url }) => url), partials, lost, hasDropped })
  }

  /** When its oldest response was requested. Until it has one, when it was opened. */
  get requestedAt(): Stamp {
    return this.responses.length > 0 ? this.stamp : this.#openedAt
  }

  close(): void {
    this.#host.closed()
  }

  /** For a `related` route, the record that has its rows as linkage. */
  get linkageRecord(): StoreRecord | undefined {
    return this.related && linkageRecordOf(this.related)
  }

  /** For a `related` route, the URL that its cached owner gives for it. None counts if the app passed a `path`. */
  get relatedLink(): string | null | undefined {
    const { type, relationship, path } = this.request
    if (relationship === undefined || path !== undefined) return undefined
    const { model, records } = this.#graph
    return relatedLinkOf(records.find(this.owner), wireName(model, type, relationship))
  }

  /** Its rows as the server has them, and what it includes from them. */
  get roots(): Roots {
    const identifiers = this.related
      ? toList(linkageOf(this.linkageRecord!.confirmed, this.related.key))
      : this.responses.flatMap(rowsOf)
    return { identifiers, tree: this.tree, overlay: this.partials.overlay }
  }

  /**
   * Whether its request names a resource, or its responses have it, or its `include` reaches it. With no id, whether it
   * may show any resource of that type.
   */
  shows({ type, id }: { readonly type: string; readonly id?: string | undefined }): boolean {
    const graph = this.#graph
    const isRequestedType = familyOf(graph.model, this.request.type).includes(type)
    const isRequestedId = id === undefined || id === this.request.id || this.request.ids?.includes(id)
    if (isRequestedType && isRequestedId) return true
    if (id === undefined)
      return [...this.typesShown()].some((shown) => familyOf(graph.model, type).includes(shown))
    const matches = (one: Identifier): boolean => one.type === type && one.id === id
    return (
      this.responses.some(({ document }) => resourcesOf(document).some(matches)) ||
      reach(graph, this.roots).some(([one]) => matches(one))
    )
  }

  /** The types that it shows or counts, or would if the server had any: an included to-many may be empty today. */
  typesShown(): Set<string> {
    const { model } = this.#graph
    const included = (this.request.include ?? []).flatMap((path) =>
      walkPath(model, [...this.types], path.split('.')).flat(),
    )
    const counted = countedRelationships(model, this.types, this.request)
    return new Set([
      ...this.types,
      ...[...included, ...counted].flatMap(({ targets = [] }) => targets),
      ...this.responses.flatMap(({ document }) => resourcesOf(document).map(({ type }) => type)),
    ])
  }

  /**
   * Whether it includes a to-many from this record that its request narrows, as `page[cards][size]` does, and has no
   * partial linkage for it. A write has then linked a cached board into it, and only the server can pick that board's cards.
   */
  lacksNarrowedLinkage([record, tree]: Reached): boolean {
    const partials = this.partials.overlay?.get(record) ?? []
    return [...tree.keys()].some((name) => {
      const key = wireName(this.#graph.model, record.type, name)
      const linkage = linkageOf(record.confirmed, key)
      const isNarrowed = isArray(linkage) && linkage.length > 0 && this.#isNamed(record, key, linkage)
      return isNarrowed && !partials.some((partial) => partial.key === key)
    })
  }

  /** Moves a `related` route's linkage to its owner's subtype, once that is known. */
  retype(): void {
    if (this.related && this.#host.identify(this.related).type !== this.related.type) this.#loadRelated()
  }

  /** The resource whose relationship it reads. */
  get owner(): Identifier {
    return this.#host.identify({ type: this.request.type, id: this.request.id! })
  }

  #findPartials({ document, url }: QueryResponse): FoundPartials {
    // A seed is made of the shared records, which have no partial linkage.
    return url ? findPartialLinkage(this.#graph.model, document, this.request) : new Map()
  }

  #learn({ stamp, document }: QueryResponse): void {
    const partials = this.#partialsIn.get(document)!
    for (const { type } of toList(document.data)) this.types.add(type)
    const resources = sharedResources(document, partials)
    const sparse = sparseTypes(this.#graph.model, this.request)
    this.#graph.learn({ stamp, resources, sparse }, [...partials.keys()])
  }

  #loadRelated(): void {
    this.related?.owner.partials?.delete(this.related)
    this.related?.invalidate()
    this.related = this.responses.length > 0 ? attachRelated(this.#graph, this.owner, this) : undefined
  }
}
