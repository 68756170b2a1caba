import { hasSameItems } from '../../document/equal'
import { linkageOf } from '../../document/linkage'
import { getMember } from '../../document/members'
import { linkageSlot } from '../../document/merge'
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

/** The partial linkage in the answers of one read. */
export class QueryPartials {
  /** Missing until the read has a part, so that all other reads share their views. */
  overlay: Overlay | undefined
  readonly #graph: Graph
  readonly #byOwner = new Map<StoreRecord, readonly PartialLinkage[]>()

  constructor(graph: Graph) {
    this.#graph = graph
  }

  get all(): PartialLinkage[] {
    return [...this.#byOwner.values()].flat()
  }

  /** Replaces the parts with those of these answers. One that is made of the same pieces as before stays. */
  load(responses: readonly { readonly stamp: Stamp; readonly partials: FoundPartials }[]): NewPartial[] {
    const found = new Map<StoreRecord, Map<string, FoundPartial & { pieces: Piece[] }>>()
    const oldest = Math.min(...responses.map(({ stamp }) => stamp))
    for (const { stamp, partials } of responses) {
      for (const [resource, keys] of partials) {
        const owner = this.#graph.records.ensure(resource)
        const byKey = found.get(owner) ?? found.set(owner, new Map()).get(owner)!
        for (const [key, { kind, isIncluded }] of keys) {
          // One page's way back must not cut short the whole that another page has.
          const isWhole =
            linkageOf(owner.confirmed, key) !== undefined && owner.stampOf(linkageSlot(key)) >= oldest
          if (kind === 'other' && responses.length > 1 && isWhole) continue
          // Nor must it add to the part that another page was asked to include.
          const known = byKey.get(key)
          if (known?.isIncluded && !isIncluded) continue
          if (known?.isIncluded !== isIncluded) byKey.set(key, { kind, isIncluded, pieces: [] })
          byKey.get(key)!.pieces.push({ stamp, relationship: getMember(resource.relationships, key)! })
        }
      }
    }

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
      invalidateIn((this.overlay = this.#byOwner), owner)
    }
    return added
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
