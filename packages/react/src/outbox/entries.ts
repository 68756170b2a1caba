import type { Identifier, SideloadError } from '@sideload/core'
import {
  isTemporaryId,
  keyOf,
  orderOf,
  type Model,
  type Operation,
  type WritePlan,
} from '@sideload/core/internal'
import type { Caller } from '../writes/plan'
import type { Delivery } from './delivery'
import { byAge, type StoredWrite } from './records'

/** A write in the outbox. */
export interface Entry {
  record: StoredWrite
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
  /** The resources that each entry refers to. */
  readonly #names = new Map<Entry, readonly string[]>()
  readonly #byName = new Map<string, Set<Entry>>()
  /** The entry that creates the resource of each name. */
  readonly #creators = new Map<string, Entry>()

  readonly #model: Model

  constructor(model: Model) {
    this.#model = model
  }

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
    const { id, plan } = entry.record
    this.#byId.set(id, entry)
    this.#names.set(entry, namesIn(this.#model, plan))
    for (const name of this.#names.get(entry)!)
      this.#byName.set(name, (this.#byName.get(name) ?? new Set<Entry>()).add(entry))
    for (const name of namesCreatedBy(plan)) this.#creators.set(name, entry)
    return entry
  }

  delete(entry: Entry): void {
    if (this.get(entry.record.id) !== entry) return
    this.#byId.delete(entry.record.id)
    for (const name of this.#names.get(entry)!) {
      const naming = this.#byName.get(name)
      if (naming?.delete(entry) && naming.size === 0) this.#byName.delete(name)
      if (this.#creators.get(name) === entry) this.#creators.delete(name)
    }
    this.#names.delete(entry)
  }

  /** Changes what an entry writes. */
  rewrite(entry: Entry, operations: readonly Operation[]): void {
    this.delete(entry)
    entry.record = { ...entry.record, plan: { ...entry.record.plan, operations } }
    this.add(entry)
  }

  readonly isNamed = (name: string): boolean => this.#byName.has(name)

  /** The entries after a create that refer to what it creates, oldest first. */
  dependentsOf({ record }: Entry): Entry[] {
    const naming = namesCreatedBy(record.plan).flatMap((name) => [...(this.#byName.get(name) ?? [])])
    const later = [...new Set(naming)].filter((entry) => byAge(entry.record, record) > 0)
    return later.sort((a, b) => byAge(a.record, b.record))
  }

  creatorOf(resource: Identifier): Entry | undefined {
    return this.#creators.get(nameOf(resource))
  }

  /** The creates of the resources that an entry refers to, but for its own. */
  needsOf(entry: Entry): Entry[] {
    return (this.#names.get(entry) ?? [])
      .flatMap((name) => this.#creators.get(name) ?? [])
      .filter((one) => one !== entry)
  }

  /** The failed create of a resource that a write names, if there is one. */
  failedNeedOf(entry: Entry): Entry | undefined {
    return this.needsOf(entry).find(({ record }) => record.failure && byAge(record, entry.record) < 0)
  }

  /** The newest waiting write to a resource that is older than an entry. */
  lastWriteBefore(entry: Entry, resource: Identifier): Entry | undefined {
    const key = keyOf(resource)
    const earlier = [...(this.#byName.get(key) ?? [])].filter(
      ({ record, delivery }) =>
        delivery &&
        byAge(record, entry.record) < 0 &&
        record.plan.operations.some((one) => keyOf(one.resource) === key),
    )
    return earlier.sort((a, b) => byAge(a.record, b.record)).at(-1)
  }
}

/** The names by which a write refers to resources: `type:id`, and each temporary id by itself. */
function namesIn(model: Model, { operations, path, params, action }: WritePlan): string[] {
  const { needs } = orderOf(model, operations, [path, params, action?.temporaryIds])
  return [...needs, ...operations.map(({ resource }) => keyOf(resource))]
}

function namesCreatedBy({ operations }: WritePlan): string[] {
  return operations.filter(({ action }) => action === 'create').map(({ resource }) => nameOf(resource))
}

function nameOf(resource: Identifier): string {
  return isTemporaryId(resource.id) ? resource.id : keyOf(resource)
}
