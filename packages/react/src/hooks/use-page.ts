import { neighbour, type Connection } from '@sideload/core/internal'
import { hashKey, useQuery, useSuspenseQuery } from '@tanstack/react-query'
import { useMemo, useState } from 'react'
import { readKey } from '../queries/keys'
import type { PageNavigation } from './result-types'
import { useLatest } from './use-latest'
import { useRead, type HookOptions, type HookRead } from './use-read'
import { useResult } from './use-result'

/** Where `usePage` is in a list. With no `at`, that is the first request. */
interface Position {
  readonly list: string
  readonly at?: string | undefined
  /** Where it came from by `next` or `last`, for a page that has no link back: one by cursor, or one that was emptied. */
  readonly from?: Position | undefined
}

export function usePage(connection: Connection, type: string, options: HookOptions = {}): unknown {
  const [read, moves] = usePosition(connection, type, options)
  return useResult(read, useQuery(read.query), moves)
}

export function useSuspensePage(connection: Connection, type: string, options: HookOptions = {}): unknown {
  const [read, moves] = usePosition(connection, type, options)
  return useResult(read, useSuspenseQuery(read.query), moves)
}

type Moves = Pick<PageNavigation, 'next' | 'previous' | 'first' | 'last'>

/** The read of the current page, and the functions that move to another. */
function usePosition(connection: Connection, type: string, options: HookOptions): [HookRead, Moves] {
  const list = hashKey(readKey(connection, 'page', { type }, options))
  const [moved, setPosition] = useState<Position>({ list })
  if (moved.list !== list) setPosition({ list })
  const position = moved.list === list ? moved : { list }
  const read = useRead(connection, 'page', { type }, options, {
    at: position.at,
    isLater: position.from !== undefined,
  })

  const { model } = connection
  const latest = useLatest({ live: read.live, position })
  const moves = useMemo(() => {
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
      else if (neighbour(pages, 'next')) model.aids?.warnOfNoLastPage(model.log)
    }
    return { next: move('next'), previous: move('previous'), first: move('first'), last: move('last') }
  }, [latest, model])
  return [read, moves]
}
