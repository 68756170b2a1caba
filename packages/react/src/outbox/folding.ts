// Writes that have not been sent fold into each other, so that the server gets only what the user ended up with:
//
// - An update with `coalesce` replaces the one right before it, if it writes all of that one's fields. An editor makes
//   one at each keystroke, and offline they would fill the storage. { body: 'ab' } replaces { body: 'a' }, but not
//   { title: 'T' }. Those two are merged only when they are sent (`writes/coalescing.ts`).
// - An update with `coalesce` is merged into the create of its resource.
// - A delete cancels the create of its resource and the updates in between, unless another write refers to it.
//
// The caller of an update that is folded away gets the result of the write that has its fields now. The storage is
// changed in such an order that a crash in between loses nothing, and revives nothing that the user has deleted.

import type { ResourceObject } from '@sideload/core'
import { isEqual, keyOf, type Operation } from '@sideload/core/internal'
import { mergeRequests } from '../writes/coalescing'
import { DeletedError } from '../writes/errors'
import type { Plan } from '../writes/plan'
import type { Versions } from '../writes/versions'
import type { Write } from '../writes/write'
import { overwrite } from './correction'
import type { Entries, Entry } from './entries'
import type { EntryStorage } from './entry-storage'

export interface FoldingParts {
  readonly entries: Entries
  readonly entryStorage: Pick<EntryStorage, 'update'>
  readonly versions: Pick<Versions, 'differ'>
  readonly discard: (entry: Entry) => void
  readonly onChange: (entry: Entry) => void
}

export class Folding {
  readonly #parts: FoldingParts
  /** The creates that are being stored with an update merged into them. */
  readonly #merging = new Set<Entry>()

  constructor(parts: FoldingParts) {
    this.#parts = parts
  }

  /** Call it whenever an entry may have become foldable: it is stored, runs, has waited out its delay, or has failed. */
  fold(entry: Entry): void {
    const { entries } = this.#parts
    const operation = operationOf(entry)
    if (!operation || !isUnsent(entry) || entries.get(entry.record.id) !== entry) return
    if (operation.action === 'update' && entry.record.plan.coalesce) this.#replaceEarlier(entry, operation)
    const create = entries.creatorOf(operation.resource)
    if (create && operationOf(create) && isUnsent(create)) this.#foldInto(create)
  }

  #replaceEarlier(entry: Entry, { resource }: Operation): void {
    const later = runningWrite(entry)
    const before = this.#parts.entries.lastWriteBefore(entry, resource)
    const earlier = before && isUnsent(before) && runningWrite(before)
    if (!later || !earlier || entry.isInMemory) return
    // Otherwise one hook's `cancel` would also take back another's update.
    if (earlier.caller.callerId !== later.caller.callerId) return
    const merged = mergeRequests(earlier, later, this.#parts.versions)?.plan.operations[0]
    // An edit of a to-many holds only its own additions and removals, so it never covers an earlier one.
    if (!merged || merged.edits) return
    if (countMembers(merged.resource) === countMembers(later.plan.operations[0]!.resource))
      earlier.replaceWith(later.result!)
  }

  #foldInto(create: Entry): void {
    const { resource } = operationOf(create)!
    const dependents = this.#parts.entries.dependentsOf(create)
    const isToIt = ({ record }: Entry): boolean =>
      record.plan.operations.some((one) => keyOf(one.resource) === keyOf(resource))
    const last = dependents.at(-1)
    const isUndone =
      last &&
      operationOf(last)?.action === 'delete' &&
      dependents.every((one) => isToIt(one) && operationOf(one) && isUnsent(one))
    if (isUndone && isDue(last)) return this.#undo([create, ...dependents.slice(0, -1)], last)
    const next = dependents.find(isToIt)
    if (next && this.#canMerge(create, next)) void this.#merge(create, next)
  }

  #undo(undone: readonly Entry[], deletion: Entry): void {
    const { entries, discard } = this.#parts
    const needed = new Set(undone.flatMap((entry) => entries.needsOf(entry)))
    for (const entry of [...undone].reverse()) {
      if (entry.delivery) entry.delivery.write.cancel(new DeletedError())
      else discard(entry)
    }
    deletion.delivery!.write.replaceWith(Promise.resolve([undefined]))
    // A deleted comment may have been all that kept its deleted article.
    for (const entry of needed) this.fold(entry)
  }

  #canMerge(create: Entry, update: Entry): boolean {
    const { entries } = this.#parts
    const operation = operationOf(update)
    if (operation?.action !== 'update' || operation.edits || !update.record.plan.coalesce) return false
    const areStored = !create.isInMemory && !update.isInMemory && !this.#merging.has(create)
    if (!areStored || !runningWrite(create) || !isUnsent(update) || !isDue(update)) return false
    // The create keeps its place in the queue, so it cannot come to wait for another.
    const needs = [create, ...entries.needsOf(create)]
    return (
      entries.needsOf(update).every((one) => needs.includes(one)) &&
      fitsInto(create.record.plan, update.record.plan)
    )
  }

  async #merge(create: Entry, update: Entry): Promise<void> {
    const { entries, entryStorage, onChange } = this.#parts
    const write = runningWrite(create)!
    entries.rewrite(create, [overwrite(operationOf(create)!, operationOf(update)!)])
    write.amend(create.record.plan.operations)
    runningWrite(update)!.isCommitted = true
    // Text from another hook has to stay in `failed`, as its form may be gone by the time that this is refused.
    if (create.caller && create.caller.callerId !== update.caller?.callerId)
      create.caller = { ...create.caller, isGone: () => true }
    onChange(create)

    this.#merging.add(create)
    const isStored = await entryStorage.update(create.record)
    this.#merging.delete(create)
    if (!isStored) return
    if (isUnsent(update)) update.delivery?.write.replaceWith(write.result!)
    this.fold(create)
  }
}

/** The operation of a plain write. Actions and atomic requests are never folded. */
function operationOf({ record: { plan } }: Entry): Operation | undefined {
  return plan.action || plan.type === undefined ? undefined : plan.operations[0]
}

function isUnsent({ isOurs, isBeingStored, record, delivery }: Entry): boolean {
  return isOurs && !isBeingStored && !record.sent && !delivery?.write.isSent && !delivery?.hasResponse
}

/** Until a write runs, its `onMutate` may still stop it. */
function runningWrite({ delivery }: Entry): Write | undefined {
  return delivery?.write.result && delivery.write
}

/** During its delay, the user may still cancel it. */
function isDue(entry: Entry): boolean {
  return runningWrite(entry)?.isDelayed === false
}

/** Whether a create is sent and shown as an update asks to be. */
function fitsInto(create: Plan, update: Plan): boolean {
  const isSame = (name: keyof Plan): boolean => isEqual(create[name], update[name])
  return (
    (['params', 'variant', 'optimistic'] as const).every(isSame) &&
    (['path', 'include', 'expand', 'scope'] as const).every((name) => !update[name] || isSame(name)) &&
    (!Array.isArray(update.invalidate) || isSame('invalidate'))
  )
}

function countMembers({ attributes, relationships, meta }: ResourceObject): number {
  return [attributes, relationships, meta].flatMap((members) => Object.keys(members ?? {})).length
}
