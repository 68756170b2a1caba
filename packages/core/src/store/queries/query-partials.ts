import { hasSameItems } from '../../document/equal'
import { linkageOf } from '../../document/linkage'
import { getMember } from '../../document/members'
import { linkageSlot } from '../../document/merge'
import type { PartKind } from '../../resource/origin'
import type { FoundPart, Parts } from '../../resource/parts'
import type { Stamp } from '../records/clock'
import type { Graph } from '../records/graph'
import { Part, type Piece } from './partial-linkage'
import type { StoreRecord } from '../records/record'
import type { Scope } from './with-partials'
import { invalidateIn } from '../results/view'

/** Partial linkage that has just been read, and what it replaces. */
export interface NewPart {
  readonly part: Part
  readonly before: Part | undefined
}

/** The partial linkage in the answers of one read. */
export class ReadParts {
  /** Missing until the read has a part, so that all other reads share their views. */
  scope: Scope | undefined
  readonly #graph: Graph
  readonly #byOwner = new Map<StoreRecord, readonly Part[]>()

  constructor(graph: Graph) {
    this.#graph = graph
  }

  get all(): Part[] {
    return [...this.#byOwner.values()].flat()
  }

  /** Replaces the parts with those of these answers. One that is made of the same pieces as before stays. */
  load(answers: readonly { readonly stamp: Stamp; readonly parts: Parts }[]): NewPart[] {
    const found = new Map<StoreRecord, Map<string, FoundPart & { pieces: Piece[] }>>()
    const oldest = Math.min(...answers.map(({ stamp }) => stamp))
    for (const { stamp, parts } of answers) {
      for (const [resource, keys] of parts) {
        const owner = this.#graph.records.ensure(resource)
        const byKey = found.get(owner) ?? found.set(owner, new Map()).get(owner)!
        for (const [key, { kind, isIncluded }] of keys) {
          // One page's way back must not cut short the whole that another page has.
          const isWhole =
            linkageOf(owner.confirmed, key) !== undefined && owner.stampOf(linkageSlot(key)) >= oldest
          if (kind === 'other' && answers.length > 1 && isWhole) continue
          // Nor must it add to the part that another page was asked to include.
          const known = byKey.get(key)
          if (known?.isIncluded && !isIncluded) continue
          if (known?.isIncluded !== isIncluded) byKey.set(key, { kind, isIncluded, pieces: [] })
          byKey.get(key)!.pieces.push({ stamp, relationship: getMember(resource.relationships, key)! })
        }
      }
    }

    const added: NewPart[] = []
    for (const owner of new Set([...this.#byOwner.keys(), ...found.keys()])) {
      const before = this.#byOwner.get(owner) ?? []
      const after = [...(found.get(owner) ?? [])].map(
        ([key, { kind, pieces }]) =>
          before.find((part) => isMadeOf(part, pieces)) ?? this.#create(owner, key, kind, pieces),
      )
      if (hasSameItems(before, after)) continue
      for (const part of before) if (!after.includes(part)) owner.parts?.delete(part)
      for (const part of after) {
        if (!before.includes(part)) added.push({ part, before: before.find(({ key }) => key === part.key) })
      }
      if (after.length > 0) this.#byOwner.set(owner, after)
      else this.#byOwner.delete(owner)
      invalidateIn((this.scope = this.#byOwner), owner)
    }
    return added
  }

  #create(owner: StoreRecord, key: string, kind: PartKind, pieces: readonly Piece[]): Part {
    const part = new Part(owner, key, kind, pieces)
    part.watch(() => invalidateIn(this.#byOwner, owner))
    this.#graph.attach(part)
    return part
  }
}

function isMadeOf({ pieces }: Part, others: readonly Piece[]): boolean {
  return hasSameItems(
    pieces.map(({ relationship }) => relationship),
    others.map(({ relationship }) => relationship),
  )
}
