import type { WriteAction } from '@sideload/core'
import { planAction, planWrite, type Connection } from '@sideload/core/internal'
import { useWrite, type LooseWriteOptions } from './use-write'

interface ActionOptions extends LooseWriteOptions {
  readonly method?: string
  readonly body?: (input: unknown) => unknown
  readonly optimistic?: false | ((input: unknown) => unknown)
}

export function useMutation(
  connection: Connection,
  type: string,
  action: WriteAction,
  options: LooseWriteOptions = {},
): unknown {
  return useWrite(
    connection,
    { names: [type, action], plan: (...given) => planWrite(connection, { type, action }, ...given) },
    options,
  )
}

export function useAtomicMutation(connection: Connection, options: LooseWriteOptions = {}): unknown {
  return useWrite(
    connection,
    { names: ['', 'atomic'], plan: (...given) => planWrite(connection, undefined, ...given) },
    options,
  )
}

export function useAction(connection: Connection, type: string, options: ActionOptions = {}): unknown {
  const { path, method = 'POST', body, optimistic } = options
  return useWrite(
    connection,
    {
      names: [type, 'action', ...(typeof path === 'string' ? [path] : [])],
      plan(input, ...rest) {
        const request = { method, body: body?.(input), expected: (optimistic && optimistic(input)) || {} }
        return planAction(connection, type, input, request, ...rest)
      },
    },
    options,
  )
}
