import { linkageOf } from '../../document/linkage'
import { isArray } from '../../document/members'
import { mergeResource } from '../../document/merge'
import type { ResourceObject } from '../../document/types'
import { partKinds, type PartKind } from '../../resource/origin'
import type { Part } from './partial-linkage'
import type { StoreRecord } from '../records/record'

/** The partial linkage of one read, by owner. It lies over the shared records, for that read alone. */
export type Scope = ReadonlyMap<StoreRecord, readonly Part[]>

/** A record as a read sees it. `stateOf` picks the confirmed or the shown state. */
export function inScope(
  record: StoreRecord,
  scope: Scope | undefined,
  stateOf: (record: StoreRecord) => ResourceObject | undefined,
): ResourceObject | undefined {
  let resource = stateOf(record)
  for (const part of (resource && scope?.get(record)) || []) {
    const own = stateOf(part)!
    const linkage = linkageOf(own, part.key)
    if (isArray(linkage)) partKinds.set(linkage, part.kind as PartKind)
    resource = mergeResource(resource!, own)
  }
  return resource
}

export const confirmedOf = ({ confirmed }: StoreRecord): ResourceObject | undefined => confirmed
