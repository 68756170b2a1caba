import { identify, linkageOf, toList } from '../../document/linkage'
import { isArray } from '../../document/members'
import { ResourceMap } from '../../document/resource-map'
import type { Identifier, Linkage, RelationshipObject } from '../../document/types'
import type { PartialKind } from '../../resource/origin'
import type { Stamp } from '../records/clock'
import { StoreRecord } from '../records/record'
import type { IndexedOperation } from '../writes/operation-index'

const NO_TYPES: ReadonlySet<string> = new Set()

/** What one answer said of a relationship. */
export interface Piece {
  readonly stamp: Stamp
  readonly relationship: RelationshipObject
}

/**
 * One relationship's linkage as one read has it: the pages of a `related` route, or partial linkage in an answer.
 * It is a record that holds nothing else, so writes reach it just as they reach the linkage that is shared.
 */
export class PartialLinkage extends StoreRecord {
  readonly owner: StoreRecord
  readonly key: string
  readonly kind: PartialKind | 'related'
  readonly pieces: readonly Piece[]
  /** What the answers held, before any write. */
  readonly fetched: Linkage
  /** For the pages of a list: the server has placed every row of `placedTypes` that was created before this. */
  placedAt: Stamp = 0
  placedTypes: ReadonlySet<string> = NO_TYPES
  readonly #newest: Stamp
  #readAt: ResourceMap<Stamp> | undefined

  constructor(owner: StoreRecord, key: string, kind: PartialLinkage['kind'], pieces: readonly Piece[]) {
    super(owner.type, owner.id)
    this.owner = owner
    this.key = key
    this.kind = kind
    this.pieces = pieces
    this.fetched = joinPieces(pieces, kind)
    const stamps = pieces.map(({ stamp }) => stamp)
    this.#newest = Math.max(...stamps)
    const relationship = { ...pieces.at(-1)!.relationship, data: this.fetched }
    this.learn({ ...identify(owner), relationships: { [key]: relationship } }, Math.min(...stamps))
  }

  /** Its confirmed targets. */
  get targets(): readonly Identifier[] {
    return toList(linkageOf(this.confirmed, this.key))
  }

  /** Whether an operation created a row that the pages are known to have placed, though some of them are older. */
  hasPlaced({ operation, respondedAt }: Pick<IndexedOperation, 'operation' | 'respondedAt'>): boolean {
    return (
      operation.action === 'create' &&
      respondedAt < this.placedAt &&
      this.placedTypes.has(operation.resource.type)
    )
  }

  /** Tells the targets that a page held after `stamp`, which a write of that time must not take out. */
  readAfter(stamp: Stamp): ((target: Identifier) => boolean) | undefined {
    if (stamp >= this.#newest) return undefined
    if (!this.#readAt) {
      const readAt = (this.#readAt = new ResourceMap<Stamp>())
      for (const piece of this.pieces) {
        for (const target of toList(piece.relationship.data))
          readAt.set(target, Math.max(piece.stamp, readAt.get(target) ?? 0))
      }
    }
    return (target) => (this.#readAt!.get(target) ?? 0) > stamp
  }
}

export function partialsOf({ partials }: StoreRecord): PartialLinkage[] {
  return [...(partials ?? [])] as PartialLinkage[]
}

function joinPieces(pieces: readonly Piece[], kind: PartialLinkage['kind']): Linkage {
  const [first = null, ...others] = pieces.map(({ relationship }) => relationship.data)
  if (!isArray(first) || others.length === 0) return first
  // The rows of a list show once each anyway.
  if (kind === 'related') return first.concat(...others.map((data) => toList(data)))
  const known = new ResourceMap<true>()
  return [first, ...others].flatMap((data) => {
    const added = toList(data).filter((target) => !known.get(target))
    for (const target of added) known.set(target, true)
    return added
  })
}
