import type { WriteAction } from '@sideload/core'
import { planWrite, type CallOptions, type Connection } from '@sideload/core/internal'
import {
  useMutation as useTanStackMutation,
  useQueryClient,
  type UseMutationOptions,
} from '@tanstack/react-query'
import { useState, useSyncExternalStore } from 'react'
import { getBinding } from '../cache/get-binding'
import { withoutCallOptions } from '../queries/read-query'
import { retryWrite } from '../queries/retry'
import { notSent, Write } from '../writes/write'

type Settings = UseMutationOptions<unknown, Error, unknown>

interface Options extends CallOptions, Settings {
  readonly optimistic?: boolean
  readonly invalidate?: boolean
}

/** TanStack hands `onMutate` and `mutationFn` the same context object, one for each call of `mutate`. */
const writesByCall = new WeakMap<object, Write>()

export function useMutation(
  connection: Connection,
  type: string,
  action: WriteAction,
  options: Options = {},
): unknown {
  return useWrite(connection, { type, action }, options)
}

export function useAtomicMutation(connection: Connection, options: Options = {}): unknown {
  return useWrite(connection, undefined, options)
}

function useWrite(connection: Connection, route: Parameters<typeof planWrite>[1], given: Options): unknown {
  const queryClient = useQueryClient()
  const binding = getBinding(queryClient, connection)
  const { store, queue, wasCleared } = binding
  const settings = queryClient.defaultMutationOptions<Settings>(withoutCallOptions(given))
  const [tried, setTried] = useState<[input: unknown, failures: object]>()

  const start = (input: unknown): Write => {
    const { optimistic = true, invalidate = true, headers, context } = given
    const { networkMode = 'online', scope, retry, retryDelay } = settings
    const plan = planWrite(connection, route, input, given, (resource) => store.identify(resource))
    return new Write(
      binding,
      { optimistic, invalidate, networkMode, scope: scope?.id, ...plan },
      {
        connection,
        input,
        headers,
        context,
        retryIn: retryWrite(retry, retryDelay),
        onFailure: (failureCount, failureReason) => setTried([input, { failureCount, failureReason }]),
      },
    )
  }

  const result = useTanStackMutation<unknown, Error, unknown>({
    ...settings,
    // TanStack pauses a mutation offline, behind its scope, and before a retry in a hidden tab. It would then
    // persist the input, passwords and all. So all of the waiting is the write's own.
    networkMode: 'always',
    scope: undefined,
    retry: false,

    async onMutate(input, call) {
      // TanStack first awaits the MutationCache's own `onMutate`, and a `clear()` may come in between.
      if (wasCleared(input)) throw notSent()
      const write = start(input)
      writesByCall.set(call, write)
      if (tried) setTried(undefined)
      try {
        return await settings.onMutate?.(input, call)
      } catch (error) {
        write.fail(error)
        throw error
      }
    },

    async mutationFn(_, call) {
      const written = await writesByCall.get(call)!.run()
      return route ? written[0] : written
    },
  })

  const isQueuePaused = (): boolean => result.isPending && queue.isPaused(result.variables)
  const isPaused = useSyncExternalStore(queue.subscribe, isQueuePaused, isQueuePaused)
  return { ...result, ...(!result.isSuccess && tried?.[0] === result.variables && tried?.[1]), isPaused }
}
