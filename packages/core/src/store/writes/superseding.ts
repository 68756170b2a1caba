// An editor that saves a title a thousand times should not leave a thousand confirmed writes. So each write is broken
// into claims, such as "the title of article 1" or "tag 3 was added to article 1". A newer claim with the same name
// replaces the older one, and a write with no claim left is superseded: it can be forgotten.
//
// A write of `{ title, body }` is superseded once later writes have set both the title and the body.

import { keyOf } from '../../document/linkage'
import { attributeSlot, slotsOf } from '../../document/merge'
import type { Identifier, ResourceObject } from '../../document/types'
import { isExclusive } from '../../resource/inverses'
import { setsFields } from '../../resource/operation'
import type { Stamp } from '../records/clock'
import type { ConfirmedWrite } from './confirmed-write'
import type { IndexedOperation } from './operation-index'

/** One thing that a write says of a resource, which a later write can say again. */
interface Claim {
  readonly write: ConfirmedWrite
  /** The variant, type and id. */
  readonly resource: string
  /** A slot, which starts with a slash. Otherwise `delete`, or a change of linkage such as `+tags tags:3`. */
  readonly name: string
  readonly stamp: Stamp
}

export class Superseding {
  /** The newest claim, by resource and then by name. */
  readonly #newest = new Map<string, Map<string, Claim>>()
  /** For each write, its claims that nothing has replaced. */
  readonly #claimsOf = new Map<ConfirmedWrite, Set<Claim>>()

  /** Takes the newest write, and returns those that it supersedes. */
  add(write: ConfirmedWrite, ops: readonly IndexedOperation[]): ConfirmedWrite[] {
    // A create is never superseded, as nothing else has its alias or its place in lists.
    if (ops.some(({ operation }) => operation.action === 'create')) return []
    const superseded: ConfirmedWrite[] = []
    const own = new Set<Claim>()
    const supersede = (claim: Claim | undefined, stamp: Stamp): void => {
      if (!claim || claim.stamp > stamp) return
      this.#forget(claim)
      const remaining = this.#claimsOf.get(claim.write)
      if (claim.write === write) own.delete(claim)
      else if (remaining?.delete(claim) && remaining.size === 0) superseded.push(claim.write)
    }
    const keyFor = (resource: Identifier): string => `${write.variant ?? ''}\n${keyOf(resource)}`
    const claim = (resource: string, name: string, stamp: Stamp): void => {
      supersede(this.#newest.get(resource)?.get(name), stamp)
      const made = { write, resource, name, stamp }
      const byName = this.#newest.get(resource) ?? new Map<string, Claim>()
      // A claim that is still there is newer than this one, as a reading may be older than its write.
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
        const earlier = [...(this.#newest.get(key)?.values() ?? [])]
        for (const one of earlier) if (one.name.startsWith('/')) supersede(one, stamp)
        claim(key, action, stamp)
      } else if (setsFields(operation)) claimSlots(resource, stamp)

      // Setting the author to person 1 also changed other people's `articles`. Setting it to person 2 does not repeat
      // that, so the name of a claim on linkage has the targets in it.
      for (const change of relinking.changes) {
        const { linked, unlinked, whole } = change
        if (whole !== undefined) claim(key, JSON.stringify([change.key, whole, edits]), stamp)
        else for (const target of linked.list) claim(key, `+${change.key} ${keyOf(target)}`, stamp)
        for (const target of unlinked.list) {
          claim(key, `-${change.key} ${keyOf(target)}`, stamp)
          // Removing a tag cancels adding it. But adding a comment also took it from another article, which removing
          // does not undo.
          if (!isExclusive(change, target))
            supersede(this.#newest.get(key)?.get(`+${change.key} ${keyOf(target)}`), stamp)
        }
      }
    }
    this.#claimsOf.set(write, own)
    return superseded
  }

  remove(write: ConfirmedWrite): void {
    for (const claim of this.#claimsOf.get(write) ?? []) this.#forget(claim)
    this.#claimsOf.delete(write)
  }

  #forget({ resource, name }: Claim): void {
    const byName = this.#newest.get(resource)!
    byName.delete(name)
    if (byName.size === 0) this.#newest.delete(resource)
  }
}
