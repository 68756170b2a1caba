import type { ConfirmedWrite } from './writes/confirmed-write'

/** What the store tells its owner. */
export interface StoreEvents {
  /** Receipts that have to be stored along with the documents, and others that no longer do. */
  onConfirmedWrites(added: readonly ConfirmedWrite[], removed: readonly ConfirmedWrite[]): void
  /** Something has changed, so `collect` may have work. With `mayBeStale`, so may `takeQueriesToCheck`. */
  onChange(change: { readonly mayBeStale: boolean }): void
}
