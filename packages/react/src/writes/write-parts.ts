import type { Connection, Effects, Stamp, Store } from '@sideload/core/internal'
import type { Delays } from './delays'
import type { Queued, WriteQueue } from './write-queue'
import type { Versions } from './versions'

/** What a write needs of its cache. */
export interface WriteParts<Write extends Queued> {
  /** The store's own model. With the caller's, a write would resolve to a copy of the resource that hooks show. */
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
    | 'markStale'
    | 'peek'
    | 'confirmed'
  >
  readonly queue: WriteQueue<Write>
  readonly delays: Delays
  readonly versions: Versions
  /** Called when a write is confirmed or has failed, with the lists that it may have changed. `actedOn` is an action's type. */
  readonly onEnd: (
    effects: Effects,
    cause: {
      startedAt: Stamp
      settledAt?: Stamp | undefined
      refetches: boolean
      actedOn?: string | undefined
    },
  ) => void
}
