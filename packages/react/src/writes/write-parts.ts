import type { Connection, Effects, Stamp, Store } from '@sideload/core/internal'
import type { Queued, WriteQueue } from './write-queue'
import type { Versions } from './versions'

/** What a write needs of its cache. */
export interface WriteParts<Write extends Queued> {
  /** The store's. An include tree of another model would give equal resources, but not the same objects. */
  readonly model: Connection['model']
  readonly store: Pick<
    Store,
    | 'begin'
    | 'resolve'
    | 'identify'
    | 'wholeLinkage'
    | 'catchUp'
    | 'settle'
    | 'abandon'
    | 'peek'
    | 'confirmed'
  >
  readonly queue: WriteQueue<Write>
  readonly versions: Versions
  /** Hears of each write that ends, with what it may have done to the cached reads. */
  readonly onEnd: (
    effects: Effects,
    cause: { startedAt: Stamp; refetches: boolean; actedOn?: string | undefined },
  ) => void
}
