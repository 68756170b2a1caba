// A response that lacks an attribute does not erase it, as that may be a sparse fieldset or a shorter form of the
// resource. But if a query had `salary` for person 9, and its refetch does not, then the server has withdrawn it. This
// file finds such attributes, and the store removes them from the record.

import { identify, toList } from '../../document/linkage'
import { getMember } from '../../document/members'
import { ResourceMap } from '../../document/resource-map'
import type { ResourceObject } from '../../document/types'
import { mergedResources } from '../../resource/walk-document'
import type { QueryResponse } from './response'
import type { Reading } from '../writes/confirmed-write'
import type { Records } from '../records/records'

/** Each query has one. */
export class LostAttributes {
  /**
   * The attributes that this query has lost so far. If another query brings one back, the next refetch removes it
   * again.
   */
  readonly #lost = new ResourceMap<ResourceObject>()

  /**
   * Compares a response with those that it replaces. Returns the lost attributes that the records still have, if any.
   */
  compare(
    earlier: readonly QueryResponse[],
    { document, stamp }: QueryResponse,
    records: Records,
  ): Reading | undefined {
    const older = earlier.filter((response) => response.url && response.stamp < stamp)
    if (older.length === 0) return undefined
    const later = mergedResources(document)
    const primary = new Set(toList(document.data).map((row) => later.get(row)))

    const noteLost = (before: ResourceObject, { wasPrimary = false } = {}): void => {
      const after = later.get(before)
      // Some servers send fewer attributes for an included resource than for a primary one.
      if (!after || (wasPrimary && !primary.has(after))) return
      for (const key in before.attributes) {
        if (getMember(after.attributes, key) !== undefined) continue
        const attributes = { ...this.#lost.get(before)?.attributes, [key]: true }
        this.#lost.set(before, { ...identify(before), attributes })
      }
    }
    // An attribute that was lost earlier stays lost only if this response lacks it too.
    const lostEarlier = this.#lost.values().filter((resource) => later.get(resource))
    for (const resource of lostEarlier) this.#lost.delete(resource)
    for (const resource of lostEarlier) noteLost(resource)
    for (const { document } of older) {
      for (const resource of toList(document.data)) noteLost(resource, { wasPrimary: true })
      for (const resource of document.included ?? []) noteLost(resource)
    }

    const stillCached = this.#lost.values().flatMap((resource) => {
      const known = later.get(resource) && records.find(resource)?.confirmed?.attributes
      const keys = Object.keys(resource.attributes!).filter((key) => getMember(known, key) !== undefined)
      return keys.length > 0 ? { resource: identify(resource), keys } : []
    })
    if (stillCached.length === 0) return undefined
    return {
      stamp,
      resources: stillCached.map(({ resource }) => resource),
      lost: stillCached.map(({ keys }) => keys),
    }
  }
}
