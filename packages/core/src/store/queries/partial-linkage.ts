import { identify, linkageOf, toList } from '../../document/linkage'
import { isArray } from '../../document/members'
import { ResourceMap } from '../../document/resource-map'
import type { Identifier, Linkage, RelationshipObject } from '../../document/types'
import type { PartialKind } from '../../resource/origin'
import type { Stamp } from '../records/clock'
import { StoreRecord } from '../records/record'
import type { IndexedOperation } from '../writes/operation-index'

const NO_TYPES: ReadonlySet<string> = new Set()

/** What one response said of a relationship. */
export interface Piece {
  readonly stamp: Stamp
  readonly relationship: RelationshipObject
}

/**
 * One relationship's linkage as one query has it: the rows of a `related` route, or a to-many that came filtered or cut
 * short. It is a record with that relationship and nothing else, so writes are replayed over it as over any record.
 */
export class PartialLinkage extends StoreRecord {
  readonly owner: StoreRecord
  readonly key: string
  readonly kind: PartialKind | 'related'
  readonly pieces: readonly Piece[]
  /** The pieces joined, before any write. */
  readonly fetched: Linkage
  /** For the pages of a list: the server has placed every row of `placedTypes` that was created before this. */
  placedAt: Stamp = 0
  placedTypes: ReadonlySet<string> = NO_TYPES
  /** The stamp of its newest piece. The record itself has that of the oldest. */
  readonly #newest: Stamp
  /** For each target, the stamp of the newest piece that has it. Built when first needed. */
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

  /**
   * Whether an operation created a row that the server has placed since. After a create, a long list refetches only its
   * first pages. The later ones are still older than the create, but replaying it would add the row where it does not
   * belong.
   */
  hasPlaced({ operation, respondedAt }: Pick<IndexedOperation, 'operation' | 'respondedAt'>): boolean {
    return (
      operation.action === 'create' &&
      respondedAt < this.placedAt &&
      this.placedTypes.has(operation.resource.type)
    )
  }

  /**
   * Returns a test for the targets that were read after `stamp`, if any piece was. A write of that time must not remove
   * them.
   */
  readAfter(stamp: Stamp): ((target: Identifier) => boolean) | undefined {
    if (stamp >= this.#newest) return undefined
    if (!this.#readAt) {
      const readAt = new ResourceMap<Stamp>()
      this.#readAt = readAt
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
  // A `Selection` drops repeated rows, so a list's pages are not searched for them here.
  if (kind === 'related') return first.concat(...others.map((data) => toList(data)))
  const known = new ResourceMap<true>()
  return [first, ...others].flatMap((data) => {
    const added = toList(data).filter((target) => !known.get(target))
    for (const target of added) known.set(target, true)
    return added
  })
}
