import { isSameResource, linkageOf, resourcesOf, targetsOf, toList } from '../../document/linkage'
import { getMember, isArray } from '../../document/members'
import type { Identifier, JsonApiDocument, ResourceObject } from '../../document/types'
import { includeTree, type IncludeTree } from '../../resource/include-tree'
import type { Operation } from '../../resource/operation'
import { findPartialLinkage, sharedResources, type FoundPartials } from '../../resource/parts'
import { primaryOf, sparseTypes, type RequestShape, type Target } from '../../resource/request'
import { Targets } from '../../resource/targets'
import { familyOf, fieldByName, relationshipByKey, walkPath, wireName } from '../../schema/model'
import { rowsOf, type QueryResponse } from './response'
import { nextStamp, type Stamp } from '../records/clock'
import { responseMetaOf, NO_META } from './response-meta'
import type { Graph } from '../records/graph'
import { LostAttributes } from './lost-attributes'
import { PartialLinkage } from './partial-linkage'
import { QueryPartials, type NewPartial } from './query-partials'
import type { Reading } from '../writes/confirmed-write'
import type { StoreRecord } from '../records/record'
import { reach, type Roots } from '../records/walk'

export type QueryRequest = Target & RequestShape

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
  readonly #many: boolean | undefined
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
    this.types = new Set(types)
    this.#graph = graph
    this.#host = host
    this.#many = many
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

  /** The record that has the linkage of a `related` route. A to-one is never partial, so a newer read of its owner answers for it. */
  get holder(): StoreRecord | undefined {
    const partial = this.related
    if (!partial || isArray(partial.fetched)) return partial
    const { owner, key, seenAt } = partial
    const isOwnerNewer = owner.linkageAt(key) >= seenAt && !isArray(linkageOf(owner.confirmed, key))
    return isOwnerNewer || owner.deletedAt > seenAt ? owner : partial
  }

  /** The `related` link that its owner has for it, unless the app names a path. */
  get link(): string | null | undefined {
    const { type, id, relationship, path } = this.request
    if (relationship === undefined || path !== undefined) return undefined
    const owner = this.#graph.records.find(this.#host.identify({ type, id: id! }))?.confirmed
    const link = getMember(owner?.relationships, wireName(this.#graph.model, type, relationship))?.links
      ?.related
    return typeof link === 'object' ? (link?.href ?? null) : link
  }

  /** Its rows as the server has them, and what it includes from them. */
  get roots(): Roots {
    const identifiers = this.related
      ? toList(linkageOf(this.holder!.confirmed, this.related.key))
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

  /** The resources that were created here, may belong in this list, and have no place in it from the server yet. */
  unplaced(): Identifier[] {
    const graph = this.#graph
    return graph
      .creations({ inAnyVariant: true })
      .filter(
        ({ respondedAt, operation }) =>
          respondedAt > this.placedAt && respondedAt < Infinity && this.types.has(operation.resource.type),
      )
      .map(({ operation }) => operation.resource)
      .filter((resource) => !this.isGone(resource))
      .filter((resource) =>
        this.mayHaveRow(resource, { created: graph.records.find(resource)?.confirmed ?? resource }),
      )
  }

  /** False if it lists a relationship, and the resource is known not to be in that. `created` has a new resource's links. */
  mayHaveRow(resource: Identifier, { created }: { readonly created?: ResourceObject } = {}): boolean {
    const { related, request } = this
    if (!related || request.path !== undefined) return true
    if (!this.types.has(resource.type)) return false
    if (new Targets(related.targets).has(resource)) return true

    const { model, records } = this.#graph
    const inverse = relationshipByKey(model, related.type, related.key)?.inverses.get(resource.type)
    const owners = inverse && linkageOf(created ?? records.find(resource)?.confirmed, inverse.key)
    if (owners !== undefined) return new Targets(owners).has(related)

    const pages = this.responses.filter(({ rows }) => !rows)
    const hasEveryPage = pages.length > 0 && !pages[0]!.previous && !pages.at(-1)!.next
    return created !== undefined || !hasEveryPage || (request.filter ?? request.params) !== undefined
  }

  isGone(row: Identifier): boolean {
    const record = this.#graph.records.find(row)
    return record !== undefined && record.deletedAt > 0 && !record.isCached
  }

  /** Tells whether a row that was read at `stamp` is still in the list, with no write since that could have moved it. */
  unmoved(): (row: Identifier, stamp: Stamp) => boolean {
    const targets = this.related && new Targets(this.related.targets)
    return (row, stamp) =>
      !this.isGone(row) && targets?.has(row) !== false && !this.#graph.isWrittenSince(row, stamp)
  }

  /** Moves a `related` route's linkage to its owner's subtype, once that is known. */
  retype(): void {
    if (this.related && this.#host.identify(this.related).type !== this.related.type) this.#loadRelated()
  }

  /** Whether its rows show if an operation happened: it lists that type, or reads the relationship that was written. */
  wouldShow({ action, resource }: Operation): boolean {
    const { related } = this
    if (action !== 'create' && action !== 'delete')
      return !!related && isSameResource(resource, related) && linkageOf(resource, related.key) !== undefined
    if (!this.isList || !this.types.has(resource.type)) return false
    return !related || action === 'delete' || targetsOf(resource).some((one) => isSameResource(one, related))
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
    const { model, records } = this.#graph
    const { type, id, relationship } = this.request
    this.related?.owner.partials?.delete(this.related)
    this.related?.invalidate()
    this.related = undefined
    if (this.responses.length === 0) return
    // With no schema, the answer tells.
    const isMany = this.#many ?? isArray(this.responses[0]!.document.data)
    const pieces = this.responses.map((response) => ({
      stamp: response.stamp,
      relationship: { data: isMany ? rowsOf(response) : (rowsOf(response)[0] ?? null) },
    }))
    this.related = new PartialLinkage(
      records.ensure(this.#host.identify({ type, id: id! })),
      wireName(model, type, relationship!),
      'related',
      pieces,
    )
    this.related.placedAt = this.placedAt
    this.related.placedTypes = this.types
    this.#graph.attach(this.related)

    const { owner, key, fetched, seenAt } = this.related
    if (!isArray(fetched) && this.#isOwnersLinkage(fetched))
      this.#graph.learnTarget(owner, key, fetched, seenAt)
  }

  /** Whether the response of a to-one's route tells what its owner links to. */
  #isOwnersLinkage(target: Identifier | null): boolean {
    const { model } = this.#graph
    const { type, relationship, filter, params, path } = this.request
    // A relationship that is declared with `from` has no linkage on the wire.
    const isDerived =
      fieldByName(model, type, relationship!) && !relationshipByKey(model, type, this.related!.key)
    const mayBeWithheld = (filter ?? params ?? this.responses[0]!.document.meta?.omitted) !== undefined
    return !isDerived && path === undefined && (target !== null || !mayBeWithheld)
  }
}
