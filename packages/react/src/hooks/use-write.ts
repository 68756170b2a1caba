import type { Identifier } from '@sideload/core'
import type { CallOptions, Connection, ResponseInfo, WritePlan } from '@sideload/core/internal'
import {
  useMutation as useTanStackMutation,
  useQueryClient,
  type UseMutationOptions,
} from '@tanstack/react-query'
import { useState, useSyncExternalStore } from 'react'
import { getBinding } from '../cache/get-binding'
import { cacheKeyOf } from '../queries/keys'
import { withoutCallOptions } from '../queries/read-query'
import { retryWrite } from '../queries/retry'
import { notSent } from '../writes/errors'
import { Write } from '../writes/write'

type Settings = UseMutationOptions<unknown, Error, unknown>

/** Any write hook's options, on the untyped side of the border. */
export interface WriteOptions extends Omit<CallOptions, 'path'>, Settings {
  readonly path?: string | ((input: unknown) => string)
  readonly optimistic?: unknown
  readonly invalidate?: boolean
  readonly coalesce?: boolean
  readonly onResponse?: (response: ResponseInfo, input: unknown) => unknown
}

/** What tells one write hook from another. */
interface WriteKind {
  /** The type and the action, for the default `mutationKey`. */
  readonly names: readonly string[]
  readonly plan: (
    input: unknown,
    options: CallOptions,
    identify: (resource: Identifier) => Identifier,
  ) => WritePlan
}

/** TanStack hands `onMutate` and `mutationFn` the same context object, one for each call of `mutate`. */
const writesByCall = new WeakMap<object, { readonly write: Write; readonly isAtomic: boolean }>()

export function useWrite(connection: Connection, kind: WriteKind, given: WriteOptions): unknown {
  const queryClient = useQueryClient()
  const binding = getBinding(queryClient, connection)
  const { store, queue, wasCleared } = binding
  const settings = queryClient.defaultMutationOptions<Settings>({
    ...withoutCallOptions(given),
    mutationKey: given.mutationKey ?? ['sideload', cacheKeyOf(connection), ...kind.names],
  })
  const [tried, setTried] = useState<[input: unknown, failures: object]>()

  const start = (input: unknown, plan: WritePlan): Write => {
    const { optimistic, invalidate = true, coalesce = false, headers, context, onResponse } = given
    const { networkMode = 'online', scope, retry, retryDelay } = settings
    return new Write(
      binding,
      { optimistic: optimistic !== false, invalidate, coalesce, networkMode, scope: scope?.id, ...plan },
      {
        connection,
        input,
        hook: setTried,
        headers,
        context,
        retryIn: retryWrite(retry, retryDelay),
        onResponse,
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
      const path = typeof given.path === 'function' ? given.path(input) : given.path
      const plan = kind.plan(input, { ...given, path }, (resource) => store.identify(resource))
      const write = start(input, plan)
      writesByCall.set(call, { write, isAtomic: plan.type === undefined })
      if (tried) setTried(undefined)
      try {
        return await settings.onMutate?.(input, call)
      } catch (error) {
        write.fail(error)
        throw error
      }
    },

    async mutationFn(_, call) {
      const { write, isAtomic } = writesByCall.get(call)!
      const written = await write.run()
      return isAtomic ? written : written[0]
    },
  })

  const isQueuePaused = (): boolean => result.isPending && queue.isPaused(result.variables)
  const isPaused = useSyncExternalStore(queue.subscribe, isQueuePaused, isQueuePaused)
  return { ...result, ...(!result.isSuccess && tried?.[0] === result.variables && tried?.[1]), isPaused }
}
