import type { LooseResource } from '@sideload/core'
import { toList } from '@sideload/core/internal'
import { useMemo } from 'react'
import type { ReadQuery } from '../queries/read-query'
import type { Direction } from '../paging/splice'
import type { AppendResult, Paging } from './result-types'
import { useLatest } from './use-latest'
import type { HookRead } from './use-read'

type Rows = readonly LooseResource[]

/** `appendNext` and `prependPrevious`. They keep their identity, and act on the list that the hook has now. */
export function usePaging(read: HookRead): Pick<Paging<LooseResource>, 'appendNext' | 'prependPrevious'> {
  const latest = useLatest(read)
  return useMemo(
    () => ({ appendNext: () => load(latest(), 'next'), prependPrevious: () => load(latest(), 'previous') }),
    [latest],
  )
}

async function load(
  { query, live, previous, list }: HookRead,
  direction: Direction,
): Promise<AppendResult<LooseResource>> {
  const shown = previous && live.isPending ? previous : live
  const rows = (): Rows =>
    toList((shown === live ? live.snapshot(list, { needsTotal: false }) : shown.lastSnapshot()).data)
  let old: Rows | undefined
  const { queryFn }: ReadQuery = query
  const error = (await live.pager?.load(direction, queryFn, () => (old ??= rows()))) ?? null
  const all = rows()
  return { old: old ?? all, added: old ? addedTo(old, all) : [], all, error }
}

/** Skips the rows that both start with, so that a late page costs no more than an early one. */
function addedTo(old: Rows, all: Rows): Rows {
  let start = 0
  while (start < old.length && (old[start] === all[start] || old[start]!.$key === all[start]?.$key)) start++
  const known = new Set(old.slice(start).map(({ $key }) => $key))
  return all.slice(start).filter(({ $key }) => !known.has($key))
}
