// Keeps the partial linkage of one query across its pages and refetches. If page 1 gives person 9 the articles [1, 2],
// and page 2 gives them [3], the two pieces make one `PartialLinkage` with [1, 2, 3].

import { hasSameItems } from '../../document/equal'
import { linkageOf } from '../../document/linkage'
import { getMember } from '../../document/members'
import type { PartialKind } from '../../resource/origin'
import type { FoundPartial, FoundPartials } from '../../resource/find-partials'
import type { Stamp } from '../records/clock'
import type { Graph } from '../records/graph'
import { PartialLinkage, type Piece } from './partial-linkage'
import type { StoreRecord } from '../records/record'
import type { Overlay } from './overlay'
import { invalidateIn } from '../results/view'

/** Partial linkage that has just been read, and what it replaces. */
export interface NewPartial {
  readonly partial: PartialLinkage
  readonly before: PartialLinkage | undefined
}

/** One relationship, as all the responses of a query have it. */
type Gathered = FoundPartial & { readonly pieces: Piece[] }
type Responses = readonly { readonly stamp: Stamp; readonly partials: FoundPartials }[]

export class QueryPartials {
  /** Unset until the query has partial linkage. Queries with no overlay share their views. */
  overlay: Overlay | undefined
  readonly #graph: Graph
  readonly #byOwner = new Map<StoreRecord, readonly PartialLinkage[]>()

  constructor(graph: Graph) {
    this.#graph = graph
  }

  get all(): PartialLinkage[] {
    return [...this.#byOwner.values()].flat()
  }

  /** Replaces all partial linkage with that of these responses. One that has the same pieces as before is kept. */
  load(responses: Responses): NewPartial[] {
    const found = this.#gather(responses)
    const added: NewPartial[] = []
    for (const owner of new Set([...this.#byOwner.keys(), ...found.keys()])) {
      const before = this.#byOwner.get(owner) ?? []
      const after = [...(found.get(owner) ?? [])].map(
        ([key, { kind, pieces }]) =>
          before.find((partial) => isMadeOf(partial, pieces)) ?? this.#create(owner, key, kind, pieces),
      )
      if (hasSameItems(before, after)) continue
      for (const partial of before) if (!after.includes(partial)) owner.partials?.delete(partial)
      for (const partial of after) {
        if (!before.includes(partial))
          added.push({ partial, before: before.find(({ key }) => key === partial.key) })
      }
      if (after.length > 0) this.#byOwner.set(owner, after)
      else this.#byOwner.delete(owner)
      this.overlay = this.#byOwner
      invalidateIn(this.overlay, owner)
    }
    return added
  }

  /** Groups the pieces by owner, and then by wire name. */
  #gather(responses: Responses): Map<StoreRecord, Map<string, Gathered>> {
    const found = new Map<StoreRecord, Map<string, Gathered>>()
    const oldest = Math.min(...responses.map(({ stamp }) => stamp))
    for (const { stamp, partials } of responses) {
      for (const [resource, keys] of partials) {
        const owner = this.#graph.records.ensure(resource)
        const byKey = found.get(owner) ?? new Map<string, Gathered>()
        found.set(owner, byKey)
        for (const [key, { kind, isIncluded }] of keys) {
          // Page 1 has all the articles of person 9, and page 2 only a back reference. Show all of them.
          const hasWholeLinkage =
            linkageOf(owner.confirmed, key) !== undefined && this.#graph.linkageKnownAt(owner, key) >= oldest
          if (kind === 'other' && responses.length > 1 && hasWholeLinkage) continue
          // Pieces that `include` asked for replace the others, so a back reference adds nothing to a filtered to-many.
          const known = byKey.get(key)
          if (known?.isIncluded && !isIncluded) continue
          if (known?.isIncluded !== isIncluded) byKey.set(key, { kind, isIncluded, pieces: [] })
          byKey.get(key)!.pieces.push({ stamp, relationship: getMember(resource.relationships, key)! })
        }
      }
    }
    return found
  }

  #create(owner: StoreRecord, key: string, kind: PartialKind, pieces: readonly Piece[]): PartialLinkage {
    const partial = new PartialLinkage(owner, key, kind, pieces)
    partial.watch(() => invalidateIn(this.#byOwner, owner))
    this.#graph.attach(partial)
    return partial
  }
}

function isMadeOf({ pieces }: PartialLinkage, others: readonly Piece[]): boolean {
  return hasSameItems(
    pieces.map(({ relationship }) => relationship),
    others.map(({ relationship }) => relationship),
  )
}
