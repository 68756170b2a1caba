import { encodeIds, type Connection } from '@sideload/core/internal'
import { useQuery } from '@tanstack/react-query'
import { useMemo } from 'react'
import { useRead, type HookOptions } from './use-read'
import { useResult } from './use-result'

export function useResources(
  connection: Connection,
  type: string,
  given: unknown,
  options: HookOptions = {},
): unknown {
  // The app may make a new array on each render.
  const text =
    given === undefined || given === null ? '' : JSON.stringify(encodeIds(given, `useResources ${type}`))
  const ids = useMemo(() => (text ? (JSON.parse(text) as string[]) : undefined), [text])
  const read = useRead(connection, 'resources', { type, ids }, options)
  return useResult(read, useQuery(read.query))
}
