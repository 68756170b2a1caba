import { neighbour, type Connection } from '@sideload/core/internal'
import { hashKey, useQuery } from '@tanstack/react-query'
import { useMemo, useState } from 'react'
import { readKey } from '../queries/keys'
import { useLatest } from './use-latest'
import { useRead, type HookOptions } from './use-read'
import { useResult } from './use-result'

/** Where `usePage` is in a list. With no `at`, that is the first request. */
interface Position {
  readonly list: string
  readonly at?: string | undefined
  /** Where it came from by `next` or `last`, for a page that has no link back: one by cursor, or one that was emptied. */
  readonly from?: Position | undefined
}

export function usePage(connection: Connection, type: string, options: HookOptions = {}): unknown {
  const list = hashKey(readKey(connection, 'page', { type }, options))
  const [moved, setPosition] = useState<Position>({ list })
  if (moved.list !== list) setPosition({ list })
  const position = moved.list === list ? moved : { list }
  const read = useRead(connection, 'page', { type }, options, {
    at: position.at,
    isLater: position.from !== undefined,
  })

  const latest = useLatest({ live: read.live, position })
  const actions = useMemo(() => {
    const move = (to: 'next' | 'previous' | 'first' | 'last') => (): void => {
      const { live, position } = latest()
      const { list, from } = position
      const pages = live.cached?.list.pages ?? []
      const at =
        to === 'next' ? neighbour(pages, to) : to === 'previous' ? live.cached?.previous : pages[0]?.[to]
      // With no link to the first page, as after an error, the way back is the first request.
      if (to === 'first') setPosition({ list, at })
      else if (to === 'previous') setPosition(at ? { list, at, from: from?.from } : (from ?? position))
      else if (at) setPosition({ list, at, from: neighbour(pages, 'next') ? position : from })
    }
    return { next: move('next'), previous: move('previous'), first: move('first'), last: move('last') }
  }, [latest])
  return useResult(read, useQuery(read.query), actions)
}
