import { linkageOf } from '../../document/linkage'
import { isArray } from '../../document/members'
import { mergeResource } from '../../document/merge'
import type { ResourceObject } from '../../document/types'
import { partialKinds, type PartialKind } from '../../resource/origin'
import type { PartialLinkage } from './partial-linkage'
import type { StoreRecord } from '../records/record'

/** The partial linkage of one query, by owner. For that query alone, it hides the linkage in the shared records. */
export type Overlay = ReadonlyMap<StoreRecord, readonly PartialLinkage[]>

/** A record as one query sees it. `stateOf` picks the confirmed or the shown state. */
export function withOverlay(
  record: StoreRecord,
  overlay: Overlay | undefined,
  stateOf: (record: StoreRecord) => ResourceObject | undefined,
): ResourceObject | undefined {
  let resource = stateOf(record)
  if (!resource) return undefined
  for (const partial of overlay?.get(record) ?? []) {
    const own = stateOf(partial)!
    const linkage = linkageOf(own, partial.key)
    if (isArray(linkage)) partialKinds.set(linkage, partial.kind as PartialKind)
    resource = mergeResource(resource, own)
  }
  return resource
}

export const confirmedOf = ({ confirmed }: StoreRecord): ResourceObject | undefined => confirmed
