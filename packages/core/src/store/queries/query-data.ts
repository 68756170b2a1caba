import { linkageOf, resourcesOf, toList } from '../../document/linkage'
import type { Identifier, JsonApiDocument } from '../../document/types'
import { findPartialLinkage, sharedResources, type FoundPartials } from '../../resource/find-partials'
import { includeTree, type IncludeTree } from '../../resource/include-tree'
import { primaryOf, sparseTypes } from '../../resource/request'
import { familyOf, walkPath, wireName } from '../../schema/model'
import { nextStamp, type Stamp } from '../records/clock'
import type { Graph } from '../records/graph'
import type { StoreRecord } from '../records/record'
import { reach, type Roots } from '../records/walk'
import type { Reading } from '../writes/confirmed-write'
import { ListMembership } from './list-membership'
import { LostAttributes } from './lost-attributes'
import type { PartialLinkage } from './partial-linkage'
import { QueryPartials, type NewPartial } from './query-partials'
import { attachRelated, linkageRecordOf, relatedLinkOf } from './related-route'
import { rowsOf, type QueryRequest, type QueryResponse } from './response'
import { responseMetaOf, NO_META } from './response-meta'

/** What is new in a query. */
export interface Loaded {
  /** Those that came from a server. */
  readonly responses: readonly QueryResponse[]
  readonly partials: readonly NewPartial[]
  /** The attributes that an earlier response had, and a new one lacks. */
  readonly lost: readonly Reading[]
  /** It no longer holds an earlier document. */
  readonly hasDropped: boolean
}

/** When a long list last began to refetch some of its pages, and when those were from its start. */
export interface Repairs {
  readonly mendedAt?: Stamp | undefined
  readonly placedAt?: Stamp | undefined
}

/** What a read needs of the store that opened it. */
export interface QueryHost {
  identify(resource: Identifier): Identifier
  loaded(loaded: Loaded): void
  closed(): void
}

/** One query's answers in the store. Until it is closed, it keeps the records that it holds or reaches. */
export class QueryData {
  readonly request: QueryRequest
  readonly isList: boolean
  /** What it asks the server to include. */
  readonly tree: IncludeTree
  readonly partials: QueryPartials
  readonly membership: ListMembership
  responses: readonly QueryResponse[] = []
  responseMeta = NO_META
  /** The stamp of its oldest answer. */
  stamp: Stamp = Infinity
  /** Its rows say where every resource belongs that was created before this. */
  placedAt: Stamp = 0
  /** When it last began to refetch only some of its pages. */
  repairedAt: Stamp = 0
  /** The targets of a `related` route. */
  related: PartialLinkage | undefined
  /** The types of its primary data: those that the schema expects, and any other that it holds. */
  readonly types: Set<string>
  readonly #graph: Graph
  readonly #host: QueryHost
  readonly #lost = new LostAttributes()
  #partialsIn = new Map<JsonApiDocument, FoundPartials>()
  /** The last answers that it had, which a reset does not take away. */
  #earlier: readonly QueryResponse[] = []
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
  }

  /** Takes all the answers that it has now, in the order of their rows. Only those not seen yet are merged. */
  load(responses: readonly QueryResponse[], { placedAt = 0, mendedAt = 0 }: Repairs = {}): void {
    const known = this.#partialsIn
    this.#partialsIn = new Map()
    const added = responses.filter(({ document, url }) => {
      const isNew = !known.has(document) && !this.#partialsIn.has(document)
      // A document from the store's own records has only whole linkage.
      if (isNew)
        this.#partialsIn.set(
          document,
          url ? findPartialLinkage(this.#graph.model, document, this.request) : new Map(),
        )
      else if (known.has(document)) this.#partialsIn.set(document, known.get(document)!)
      return isNew
    })
    const lost = added.flatMap((response) => {
      const replaced = this.#earlier.filter(
        ({ url, document }) => url === response.url || !this.#partialsIn.has(document),
      )
      this.#learn(response)
      return (response.url && this.#lost.compare(replaced, response, this.#graph.records)) || []
    })

    this.responses = responses
    if (responses.some(({ url }) => url)) this.#earlier = responses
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
    return relatedLinkOf(records.find(this.#owner), wireName(model, type, relationship))
  }

  /** Its rows as the server has them, and what it includes from them. */
  get roots(): Roots {
    const identifiers = this.related
      ? toList(linkageOf(this.linkageRecord!.confirmed, this.related.key))
      : this.responses.flatMap(rowsOf)
    return { identifiers, tree: this.tree, overlay: this.partials.overlay }
  }

  /** Whether it is about a resource, holds it or reaches it. With no id, the same for a type, even where it has none of it yet. */
  shows({ type, id }: { readonly type: string; readonly id?: string | undefined }): boolean {
    const graph = this.#graph
    const isOwn = familyOf(graph.model, this.request.type).includes(type)
    if (isOwn && (id === undefined || id === this.request.id || this.request.ids?.includes(id))) return true
    if (id === undefined)
      return [...this.typesShown()].some((shown) => familyOf(graph.model, type).includes(shown))
    const matches = (one: Identifier): boolean => one.type === type && one.id === id
    return (
      this.responses.some(({ document }) => resourcesOf(document).some(matches)) ||
      reach(graph, this.roots).some(([one]) => matches(one))
    )
  }

  /** The types that it shows, or would if the server had any: an included to-many may be empty today. */
  typesShown(): Set<string> {
    const included = this.request.include?.flatMap((path) =>
      walkPath(this.#graph.model, [...this.types], path.split('.')).flat(),
    )
    return new Set([
      ...this.types,
      ...(included ?? []).flatMap(({ targets = [] }) => targets),
      ...this.responses.flatMap(({ document }) => resourcesOf(document).map(({ type }) => type)),
    ])
  }

  /** Moves a `related` route's linkage to its owner's subtype, once that is known. */
  retype(): void {
    if (this.related && this.#host.identify(this.related).type !== this.related.type) this.#loadRelated()
  }

  /** The resource whose relationship it reads. */
  get #owner(): Identifier {
    return this.#host.identify({ type: this.request.type, id: this.request.id! })
  }

  #learn({ stamp, document }: QueryResponse): void {
    const partials = this.#partialsIn.get(document)!
    for (const { type } of toList(document.data)) this.types.add(type)
    const resources = sharedResources(document, partials)
    this.#graph.learn({ stamp, resources, sparse: sparseTypes(this.#graph.model, this.request) }, [
      ...partials.keys(),
    ])
  }

  #loadRelated(): void {
    this.related?.owner.partials?.delete(this.related)
    this.related?.invalidate()
    this.related = this.responses.length > 0 ? attachRelated(this.#graph, this.#owner, this) : undefined
  }
}
