import { SideloadError, type ResourceObject } from '@sideload/core'
import { keyOf } from '@sideload/core/internal'
import { mergeRequests } from '../writes/coalescing'
import type { WriteRequest } from '../writes/plan'
import type { Write } from '../writes/write'
import type { Entry } from './entries'
import type { Versions } from '../writes/versions'

type Outcome = ReturnType<Write['run']>

/** An update with `coalesce` that the app waits for. */
interface Update {
  readonly entry: Entry
  readonly request: WriteRequest
  isRunning?: boolean
  /** The outcome of the update that has taken its place. */
  successor?: Outcome
}

/** Keeps only the last of the updates that write the same fields. An editor makes one at each keystroke, which would fill the storage. */
export class Superseding {
  /** By resource, if it is the last write to that. */
  readonly #last = new Map<string, Update>()
  readonly #versions: Pick<Versions, 'differ'>
  readonly #discard: (entry: Entry, reason: SideloadError) => void

  constructor(versions: Pick<Versions, 'differ'>, discard: (entry: Entry, reason: SideloadError) => void) {
    this.#versions = versions
    this.#discard = discard
  }

  /** To be told of each write that starts. Returns the update that it comes right after. */
  note({ record }: Entry): Update | undefined {
    const keys = record.plan.operations.map(({ resource }) => keyOf(resource))
    const earlier = this.#last.get(keys[0]!)
    for (const key of keys) this.#last.delete(key)
    return earlier
  }

  /** The same for one that the app has just made. It takes the place of another once it is `stored`, and no `onMutate` has stopped it. */
  follow(entry: Entry, write: Write, request: WriteRequest, stored: Promise<void>): void {
    const earlier = this.note(entry)
    const [operation] = entry.record.plan.operations
    if (!request.plan.coalesce || !operation) return
    const key = keyOf(operation.resource)
    const update: Update = { entry, request }
    this.#last.set(key, update)

    const run = write.run.bind(write)
    write.run = () => {
      update.isRunning = true
      const outcome = run().catch((error: unknown) => update.successor ?? Promise.reject(error as Error))
      void stored.then(() => {
        if (!earlier || !this.#saysAllOf(update, earlier)) return
        earlier.successor = outcome
        this.#discard(earlier.entry, new SideloadError('A later update has taken its place'))
      })
      return outcome.finally(() => this.#last.get(key) === update && this.#last.delete(key))
    }
  }

  #saysAllOf(later: Update, { entry, request, isRunning }: Update): boolean {
    const isUnsent = isRunning && entry.delivery?.write.isSent === false && !entry.record.sent
    if (!isUnsent || !later.entry.delivery || later.entry.isInMemory) return false
    const merged = mergeRequests(request, later.request, this.#versions)?.plan.operations[0]
    const [own] = later.request.plan.operations
    const sizeOf = ({ attributes, relationships, meta }: ResourceObject): number =>
      [attributes, relationships, meta].flatMap((members) => Object.keys(members ?? {})).length
    return merged !== undefined && !merged.edits && sizeOf(merged.resource) === sizeOf(own!.resource)
  }
}
