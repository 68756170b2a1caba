import type { WriteAction } from '@sideload/core'
import {
  planAction,
  planWrite,
  type CallOptions,
  type Connection,
  type WritePlan,
} from '@sideload/core/internal'
import { useWrite, type LooseWriteOptions, type WriteContext, type WriteKind } from './use-write'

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
    oneWrite([type, action], (...given) => planWrite(connection, { type, action }, ...given)),
    options,
  )
}

export function useAtomicMutation(connection: Connection, options: LooseWriteOptions = {}): unknown {
  return useWrite(
    connection,
    oneWrite(['', 'atomic'], (...given) => planWrite(connection, undefined, ...given)),
    options,
  )
}

export function useAction(connection: Connection, type: string, options: ActionOptions = {}): unknown {
  const { path, method = 'POST', body, optimistic } = options
  return useWrite(
    connection,
    oneWrite([type, 'action', ...(typeof path === 'string' ? [path] : [])], (input, ...rest) => {
      const request = { method, body: body?.(input), expected: (optimistic && optimistic(input)) || {} }
      return planAction(connection, type, input, request, ...rest)
    }),
    options,
  )
}

/** A kind of hook that makes one write for each call of `mutate`. */
function oneWrite(
  names: readonly string[],
  planOf: (input: unknown, options: CallOptions, identify: WriteContext['identify']) => WritePlan,
): WriteKind {
  return {
    names,
    start(input, { options, identify, start }) {
      const plan = planOf(input, options, identify)
      const write = start(plan)
      const isAtomic = plan.type === undefined
      return {
        isCleared: () => write.isCleared,
        run: () => write.run().then((written) => (isAtomic ? written : written[0])),
        fail: (error) => write.fail(error),
      }
    },
  }
}
