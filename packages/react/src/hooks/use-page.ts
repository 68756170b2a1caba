import { neighbour, type Connection } from '@sideload/core/internal'
import { hashKey, useQuery } from '@tanstack/react-query'
import { useMemo, useState } from 'react'
import { readKey } from '../queries/keys'
import { useLatest } from './use-latest'
import { useRead, type HookOptions } from './use-read'
import { useResult } from './use-result'

export function usePage(connection: Connection, type: string, options: HookOptions = {}): unknown {
  const list = hashKey(readKey(connection, 'page', { type }, options))
  const [position, setPosition] = useState<{ list: string; at?: string | undefined }>({ list })
  if (position.list !== list) setPosition({ list })
  const read = useRead(
    connection,
    'page',
    { type },
    options,
    position.list === list ? position.at : undefined,
  )

  const latest = useLatest(read)
  const actions = useMemo(() => {
    const moveTo = (at: string | undefined): void => setPosition(({ list }) => ({ list, at }))
    const move = (to: 'next' | 'previous' | 'first' | 'last') => (): void => {
      const pages = latest().live.cached?.list.pages ?? []
      const url = to === 'next' || to === 'previous' ? neighbour(pages, to) : pages[0]?.[to]
      // With no link to the first page, as after an error, the way back is the first request.
      if (url ?? to === 'first') moveTo(url)
    }
    return { next: move('next'), previous: move('previous'), first: move('first'), last: move('last') }
  }, [latest])
  return useResult(read, useQuery(read.query), actions)
}
