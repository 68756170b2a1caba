import { identify, toList } from '../../document/linkage'
import { getMember } from '../../document/members'
import { ResourceMap } from '../../document/resource-map'
import type { ResourceObject } from '../../document/types'
import { mergedResources } from '../../resource/walk-document'
import type { QueryResponse } from './response'
import type { Reading } from '../writes/confirmed-write'
import type { Records } from '../records/records'

/** Finds the attributes that an earlier answer to one request had, and a later one lacks. */
export class LostAttributes {
  /** What has gone so far. Another request may bring it back, and then it has to go again. */
  readonly #lost = new ResourceMap<ResourceObject>()

  /** Returns what the records still hold of it, if anything. */
  compare(
    earlier: readonly QueryResponse[],
    { document, stamp }: QueryResponse,
    records: Records,
  ): Reading | undefined {
    const older = earlier.filter((response) => response.url && response.stamp < stamp)
    if (older.length === 0) return undefined
    const later = mergedResources(document)
    const primary = new Set(toList(document.data).map((row) => later.get(row)))

    const note = (before: ResourceObject, wasPrimary: boolean): void => {
      const after = later.get(before)
      // Some servers say less of a resource that is only included.
      if (!after || (wasPrimary && !primary.has(after))) return
      for (const key in before.attributes) {
        if (getMember(after.attributes, key) !== undefined) continue
        const attributes = { ...this.#lost.get(before)?.attributes, [key]: true }
        this.#lost.set(before, { ...identify(before), attributes })
      }
    }
    const carried = this.#lost.values().filter((resource) => later.get(resource))
    for (const resource of carried) this.#lost.delete(resource)
    for (const resource of carried) note(resource, false)
    for (const { document } of older) {
      for (const resource of toList(document.data)) note(resource, true)
      for (const resource of document.included ?? []) note(resource, false)
    }

    const held = this.#lost.values().flatMap((resource) => {
      const known = later.get(resource) && records.find(resource)?.confirmed?.attributes
      const keys = Object.keys(resource.attributes!).filter((key) => getMember(known, key) !== undefined)
      return keys.length > 0 ? { resource: identify(resource), keys } : []
    })
    if (held.length === 0) return undefined
    return { stamp, resources: held.map(({ resource }) => resource), lost: held.map(({ keys }) => keys) }
  }
}
