import type { Count, Stamp } from '@sideload/core/internal'
import type { StoredPage } from '../queries/stored'

/** Reads one page's count, as the hook's client and options say. */
export type Counter = (page: StoredPage) => Count

export interface ServerTotal extends Count {
  /** When the page that gave the count was requested. */
  readonly stamp: Stamp
}

/** The count of the newest page that has one. If none has, the newest may still say how many pages there are. */
export function serverTotalOf(pages: readonly StoredPage[], count: Counter): ServerTotal | undefined {
  let newest: ServerTotal | undefined
  for (const page of [...pages].sort((a, b) => b.stamp - a.stamp)) {
    const counted = { ...count(page), stamp: page.stamp }
    if (counted.total !== undefined) return counted
    newest ??= counted
  }
  return newest
}
