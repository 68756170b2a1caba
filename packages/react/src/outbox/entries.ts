import type { SideloadError } from '@sideload/core'
import { isTemporaryId, keyOf, orderOf, type Model, type WritePlan } from '@sideload/core/internal'
import type { Caller } from '../writes/plan'
import type { Delivery } from './delivery'
import { byAge, type StoredWrite } from './records'

/** A write in the outbox. */
export interface Entry {
  record: StoredWrite
  /** The resources that it refers to, from `namesIn`. */
  readonly names: readonly string[]
  /** Whether this tab is in charge of it, and so is the one to send it and to change its record. */
  isOurs: boolean
  caller?: Caller | undefined
  /** Set while it waits or is being sent. */
  delivery?: Delivery | undefined
  /** The failure of its last try in this tab. */
  error?: SideloadError | undefined
  /** It is new, and the storage has yet to take or refuse it. */
  isBeingStored?: boolean
  /** It has a secret, or the storage refused it. */
  isInMemory?: boolean
  /** The user discarded it, but it is another tab's. If that closes before it obeys, this tab does it. */
  isDiscarded?: boolean
}

/** The writes in the outbox, by id and by the resources that they name. */
export class Entries {
  readonly #byId = new Map<string, Entry>()
  /** How many entries have each name. */
  readonly #mentions = new Map<string, number>()
  /** The entry that creates the resource of each name. */
  readonly #creators = new Map<string, Entry>()

  get size(): number {
    return this.#byId.size
  }

  get(id: string): Entry | undefined {
    return this.#byId.get(id)
  }

  /** Oldest first, in the same order in every tab. */
  all(): Entry[] {
    return [...this.#byId.values()].sort((a, b) => byAge(a.record, b.record))
  }

  readonly waiting = (): StoredWrite[] =>
    this.all().flatMap(({ record, delivery }) => (delivery ? record : []))

  add(entry: Entry): Entry {
    this.#byId.set(entry.record.id, entry)
    for (const name of entry.names) this.#mentions.set(name, (this.#mentions.get(name) ?? 0) + 1)
    for (const name of namesCreatedBy(entry.record.plan)) this.#creators.set(name, entry)
    return entry
  }

  delete(entry: Entry): void {
    if (this.get(entry.record.id) !== entry) return
    this.#byId.delete(entry.record.id)
    for (const name of entry.names) {
      const count = this.#mentions.get(name)! - 1
      if (count > 0) this.#mentions.set(name, count)
      else this.#mentions.delete(name)
      if (this.#creators.get(name) === entry) this.#creators.delete(name)
    }
  }

  readonly isNamed = (name: string): boolean => this.#mentions.has(name)

  /** The failed create of a resource that a write names, if there is one. */
  failedNeedOf(entry: Entry): Entry | undefined {
    const creators = entry.names.map((name) => this.#creators.get(name))
    return creators.find((creator) => creator?.record.failure && byAge(creator.record, entry.record) < 0)
  }
}

/** The names by which a write refers to resources: `type:id`, and each temporary id by itself. */
export function namesIn(model: Model, { operations, path, params, action }: WritePlan): string[] {
  const { needs } = orderOf(model, operations, [path, params, action?.temporaryIds])
  return [...needs, ...operations.map(({ resource }) => keyOf(resource))]
}

function namesCreatedBy({ operations }: WritePlan): string[] {
  return operations
    .filter(({ action }) => action === 'create')
    .map(({ resource }) => (isTemporaryId(resource.id) ? resource.id : keyOf(resource)))
}
