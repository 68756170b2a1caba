import { targetsOf } from '../../document/linkage'
import { ResourceIndex, ResourceMap } from '../../document/resource-map'
import type { Identifier, ResourceObject } from '../../document/types'
import { StoreRecord } from './record'

/** The records of one variant, and who links to whom among them. */
export class Records {
  readonly #all = new ResourceMap<StoreRecord>()
  /**
   * The records that link, or once linked, to each resource. It is built for the first write that needs it, so reads
   * never pay.
   */
  #referrers: ResourceIndex<StoreRecord> | undefined
  /** How many records were removed since the indexes were last dropped. */
  #removed = 0

  find(resource: Identifier): StoreRecord | undefined {
    return this.#all.get(resource)
  }

  ensure(resource: Identifier): StoreRecord {
    return this.#all.get(resource) ?? this.#all.set(resource, new StoreRecord(resource.type, resource.id))
  }

  all(): StoreRecord[] {
    return this.#all.values()
  }

  remove(record: StoreRecord): void {
    this.#all.delete(record)
    this.#removed++
  }

  /**
   * An index that still lists a removed record only wastes memory, and building it again walks every record. So it is
   * dropped once a quarter as many were removed as are `left`. Returns whether it was.
   */
  dropIndexIfWasteful(left: number): boolean {
    if (this.#removed <= left / 4) return false
    this.#removed = 0
    this.#referrers = undefined
    return true
  }

  /** The records that may link to a resource, counting their partial linkage and pending writes. */
  referrersOf(target: Identifier): ReadonlySet<StoreRecord> {
    if (!this.#referrers) {
      this.#referrers = new ResourceIndex()
      for (const record of this.all()) {
        for (const { base, confirmed, shown } of [record, ...(record.partials ?? [])]) {
          this.noteLinks(record, confirmed)
          if (base !== confirmed) this.noteLinks(record, base)
          if (shown !== confirmed) this.noteLinks(record, shown)
        }
      }
    }
    return this.#referrers.get(target)
  }

  /** Call it whenever a record, or partial linkage of it, gains targets. */
  noteLinks(record: StoreRecord, resource: ResourceObject | undefined): void {
    if (this.#referrers && resource) this.noteTargets(record, targetsOf(resource))
  }

  noteTargets(record: StoreRecord, targets: readonly Identifier[]): void {
    if (this.#referrers) for (const target of targets) this.#referrers.add(target, record)
  }
}
