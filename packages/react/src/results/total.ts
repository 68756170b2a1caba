import type { Count, Stamp } from '@sideload/core/internal'
import type { StoredPage } from '../queries/stored'

/** Reads one page's count, as the hook's client and options say. */
export type Counter = (page: StoredPage) => Count

export interface ServerTotal extends Count {
  /** When the page that gave the count was requested. */
  readonly stamp: Stamp
}

/**
 * The count of the newest page that has one. If none has, the newest may still say how many pages there are.
 * `known` keeps each page's count, so that a list whose server sends none does not read them all for each new page.
 */
export function serverTotalOf(
  pages: readonly StoredPage[],
  count: Counter,
  known: WeakMap<StoredPage, ServerTotal>,
): ServerTotal | undefined {
  let newest: ServerTotal | undefined
  for (const page of [...pages].sort((a, b) => b.stamp - a.stamp)) {
    const counted = known.get(page) ?? { ...count(page), stamp: page.stamp }
    known.set(page, counted)
    if (counted.total !== undefined) return counted
    newest ??= counted
  }
  return newest
}
