import { keyOf } from '../../document/linkage'
import { attributeSlot, slotsOf } from '../../document/merge'
import type { Identifier, ResourceObject } from '../../document/types'
import { isExclusive } from '../../resource/inverses'
import { setsFields } from '../../resource/operation'
import type { Stamp } from '../records/clock'
import type { ConfirmedWrite } from './confirmed-write'
import type { IndexedOperation } from './operation-index'

/** One thing that a receipt says of a resource, which a later receipt can say again. */
interface Claim {
  readonly write: ConfirmedWrite
  readonly resource: string
  /** A slot, which starts with a slash, or a change of linkage. */
  readonly name: string
  readonly stamp: Stamp
}

/** Finds the receipts that later ones leave nothing to say, so that a stream of writes does not pile up. */
export class Superseding {
  /** The newest claim, by resource and then by name. */
  readonly #newest = new Map<string, Map<string, Claim>>()
  /** The claims that are still each receipt's own. */
  readonly #left = new Map<ConfirmedWrite, Set<Claim>>()

  /** Takes the newest receipt, and returns those that it absorbs. */
  add(write: ConfirmedWrite, ops: readonly IndexedOperation[]): ConfirmedWrite[] {
    // Where a created row stands, and the alias of its id, are said by nothing else.
    if (ops.some(({ operation }) => operation.action === 'create')) return []
    const absorbed: ConfirmedWrite[] = []
    const own = new Set<Claim>()
    const absorb = (claim: Claim | undefined, stamp: Stamp): void => {
      if (!claim || claim.stamp > stamp) return
      this.#forget(claim)
      const left = this.#left.get(claim.write)
      if (claim.write === write) own.delete(claim)
      else if (left?.delete(claim) && left.size === 0) absorbed.push(claim.write)
    }
    const keyFor = (resource: Identifier): string => `${write.variant ?? ''}\n${keyOf(resource)}`
    const claim = (resource: string, name: string, stamp: Stamp): void => {
      absorb(this.#newest.get(resource)?.get(name), stamp)
      const made = { write, resource, name, stamp }
      const byName = this.#newest.get(resource) ?? new Map<string, Claim>()
      // Behind a newer claim, this one has nothing to say.
      if (byName.has(name)) return
      this.#newest.set(resource, byName.set(name, made))
      own.add(made)
    }
    const claimSlots = (resource: ResourceObject, stamp: Stamp, lost: readonly string[] = []): void => {
      const key = keyFor(resource)
      for (const slot of slotsOf(resource).concat(lost.map(attributeSlot))) claim(key, slot, stamp)
    }

    for (const { resources, stamp, lost } of write.readings ?? []) {
      resources.forEach((resource, index) => claimSlots(resource, stamp, lost?.[index]))
    }
    for (const { operation, relinking, stamp } of ops) {
      const { action, resource, edits } = operation
      const key = keyFor(resource)
      if (action === 'delete') {
        for (const earlier of [...(this.#newest.get(key)?.values() ?? [])])
          if (earlier.name[0] === '/') absorb(earlier, stamp)
      }
      if (action === 'delete') claim(key, action, stamp)
      else if (setsFields(operation)) claimSlots(resource, stamp)

      // Written linkage also moves inverses, which only the same change does again.
      for (const change of relinking.changes) {
        const { linked, unlinked, whole } = change
        if (whole !== undefined) claim(key, JSON.stringify([change.key, whole, edits]), stamp)
        else for (const target of linked.list) claim(key, `+${change.key} ${keyOf(target)}`, stamp)
        for (const target of unlinked.list) {
          claim(key, `-${change.key} ${keyOf(target)}`, stamp)
          // Linking an exclusive target also took it from its owner, which unlinking does not undo.
          if (!isExclusive(change, target))
            absorb(this.#newest.get(key)?.get(`+${change.key} ${keyOf(target)}`), stamp)
        }
      }
    }
    this.#left.set(write, own)
    return absorbed
  }

  remove(write: ConfirmedWrite): void {
    for (const claim of this.#left.get(write) ?? []) this.#forget(claim)
    this.#left.delete(write)
  }

  #forget({ resource, name }: Claim): void {
    const byName = this.#newest.get(resource)!
    byName.delete(name)
    if (byName.size === 0) this.#newest.delete(resource)
  }
}
