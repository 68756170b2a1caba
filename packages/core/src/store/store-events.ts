import type { ConfirmedWrite } from './writes/confirmed-write'

/** How the store notifies its owner. */
export interface StoreEvents {
  /** Confirmed writes that have to be stored along with the responses, and others that no longer do. */
  onConfirmedWrites(added: readonly ConfirmedWrite[], removed: readonly ConfirmedWrite[]): void
  /** Something has changed, so `collect` may have work. With `mayBeStale`, so may `takeQueriesToCheck`. */
  onChange(change: { readonly mayBeStale: boolean }): void
}
