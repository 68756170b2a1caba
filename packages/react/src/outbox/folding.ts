// An editor makes an update at each keystroke. Offline, thousands of them would fill the storage. So an update with
// `coalesce` replaces the unsent one right before it, if it writes all the fields that the earlier one does.
//
// { body: 'ab' } replaces { body: 'a' }, and the callers of both get its result. It does not replace { title: 'T' }.
// Both of those stay stored, and are merged only when they are sent (`writes/coalescing.ts`).

import { SideloadError, type ResourceObject } from '@sideload/core'
import { keyOf } from '@sideload/core/internal'
import { mergeRequests } from '../writes/coalescing'
import type { WriteRequest, WrittenResources } from '../writes/plan'
import type { Write } from '../writes/write'
import type { Entry } from './entries'
import type { Versions } from '../writes/versions'

/** An update with `coalesce` that was made on this page. */
interface LiveUpdate {
  readonly entry: Entry
  readonly request: WriteRequest
  /** `run` was called, so no `onMutate` has stopped it. */
  isRunning?: boolean
  /** The result of the update that has replaced it. */
  laterResult?: Promise<WrittenResources>
}

export class Folding {
  /** For each resource whose last write is such an update. */
  readonly #last = new Map<string, LiveUpdate>()
  readonly #versions: Pick<Versions, 'differ'>
  readonly #discard: (entry: Entry, reason: SideloadError) => void

  constructor(versions: Pick<Versions, 'differ'>, discard: (entry: Entry, reason: SideloadError) => void) {
    this.#versions = versions
    this.#discard = discard
  }

  /** Call it with each write that starts, as no update may be replaced across it. Returns the update right before it. */
  onStart({ record }: Entry): LiveUpdate | undefined {
    const keys = record.plan.operations.map(({ resource }) => keyOf(resource))
    const earlier = this.#last.get(keys[0]!)
    for (const key of keys) this.#last.delete(key)
    return earlier
  }

  /** The same, for a write that the app has just made. It replaces the earlier one only once it runs and is `stored`. */
  onNew(entry: Entry, write: Write, request: WriteRequest, stored: Promise<void>): void {
    const earlier = this.onStart(entry)
    const [operation] = entry.record.plan.operations
    if (!request.plan.coalesce || !operation) return
    const key = keyOf(operation.resource)
    const update: LiveUpdate = { entry, request }
    this.#last.set(key, update)

    const run = write.run.bind(write)
    write.run = () => {
      update.isRunning = true
      // A replaced write is discarded, and so rejects. Its caller gets the later one's result instead.
      const result = run().catch((error: unknown) => update.laterResult ?? Promise.reject(error as Error))
      void stored.then(() => {
        if (!earlier || !this.#canReplace(update, earlier)) return
        earlier.laterResult = result
        this.#discard(earlier.entry, new SideloadError('A later update has taken its place'))
      })
      return result.finally(() => {
        if (this.#last.get(key) === update) this.#last.delete(key)
      })
    }
  }

  #canReplace(later: LiveUpdate, { entry, request, isRunning }: LiveUpdate): boolean {
    const isEarlierUnsent = isRunning && entry.delivery?.write.isSent === false && !entry.record.sent
    const isLaterStored = later.entry.delivery && !later.entry.isInMemory
    // Otherwise one hook's `cancel` would also take back another's update.
    const isSameHook = request.caller.callerId === later.request.caller.callerId
    if (!isEarlierUnsent || !isLaterStored || !isSameHook) return false
    const merged = mergeRequests(request, later.request, this.#versions)?.plan.operations[0]
    // An edit of a to-many holds only its own additions and removals, so it never covers an earlier one.
    if (!merged || merged.edits) return false
    return countMembers(merged.resource) === countMembers(later.request.plan.operations[0]!.resource)
  }
}

function countMembers({ attributes, relationships, meta }: ResourceObject): number {
  return [attributes, relationships, meta].flatMap((members) => Object.keys(members ?? {})).length
}
