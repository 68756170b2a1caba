import { singleTarget, type Connection } from '@sideload/core/internal'
import { useQuery, useSuspenseQuery } from '@tanstack/react-query'
import { useRead, type HookOptions } from './use-read'
import { useResult } from './use-result'

export function useResource(connection: Connection, type: string, id: unknown, given?: HookOptions): unknown {
  const [target, options = {}] =
    id === undefined || id === null ? [{ type }, given] : singleTarget('useResource', type, id, given)
  const read = useRead(connection, 'resource', target, options)
  return useResult(read, useQuery(read.query))
}

export function useSuspenseResource(
  connection: Connection,
  type: string,
  id: unknown,
  given?: HookOptions,
): unknown {
  const read = useRead(connection, 'resource', ...singleTarget('useSuspenseResource', type, id, given))
  return useResult({ ...read, isSuspense: true }, useSuspenseQuery(read.query))
}
