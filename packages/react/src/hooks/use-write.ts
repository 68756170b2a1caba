import type { Identifier } from '@sideload/core'
import type { CallOptions, Connection, ResponseInfo, WritePlan } from '@sideload/core/internal'
import {
  useMutation as useTanStackMutation,
  useQueryClient,
  type UseMutateAsyncFunction,
  type UseMutationOptions,
} from '@tanstack/react-query'
import { useEffect, useMemo, useRef, useState, useSyncExternalStore } from 'react'
import { getBinding } from '../cache/get-binding'
import { cacheKeyOf } from '../queries/keys'
import { withoutCallOptions } from '../queries/read-query'
import { retryWrite } from '../queries/retry'
import { notSent } from '../writes/errors'
import type { Write } from '../writes/write'
import { useLatest } from './use-latest'

type Settings = UseMutationOptions<unknown, Error, unknown>

/** Any write hook's options, on the untyped side of the border. */
export interface LooseWriteOptions extends Omit<CallOptions, 'path'>, Settings {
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

/** A call of `mutate`. If its input was refused, the error waits for TanStack's turn to hear of it. */
type Begun =
  { readonly write: Write; readonly isAtomic: boolean } | { readonly write?: never; readonly error: unknown }

/** TanStack hands all the callbacks of one call of `mutate` the same context object. */
const begunByCall = new WeakMap<object, Begun>()

export function useWrite(connection: Connection, kind: WriteKind, given: LooseWriteOptions): unknown {
  const queryClient = useQueryClient()
  const binding = getBinding(queryClient, connection)
  const { store, queue } = binding
  const settings = queryClient.defaultMutationOptions<Settings>({
    ...withoutCallOptions(given),
    mutationKey: given.mutationKey ?? ['sideload', cacheKeyOf(connection), ...kind.names],
  })
  const [tried, setTried] = useState<[input: unknown, failures: object]>()
  /** The calls that TanStack has yet to reach, oldest first. */
  const [early] = useState<[input: unknown, begun: Begun][]>([])

  const isMounted = useRef(true)
  useEffect(() => {
    isMounted.current = true
    return () => void (isMounted.current = false)
  }, [])

  const calls = useRef(0)

  const begin = (input: unknown, isAwaited = true): Begun => {
    // TanStack's result, and a call's own callbacks, tell of the last call only.
    const number = ++calls.current
    const isHeard = (): boolean =>
      isAwaited || Boolean(settings.onError ?? given.coalesce) || number === calls.current
    const { optimistic, invalidate = true, coalesce = false, headers, context, onResponse } = given
    const { networkMode = 'online', scope, retry, retryDelay } = settings
    try {
      const path = typeof given.path === 'function' ? given.path(input) : given.path
      const plan = kind.plan(input, { ...given, path }, (resource) => store.identify(resource))
      const write = (binding.outbox ?? binding).start(
        { optimistic: optimistic !== false, invalidate, coalesce, networkMode, scope: scope?.id, ...plan },
        {
          connection,
          input,
          hook: setTried,
          headers,
          context,
          retryIn: retryWrite(retry, retryDelay),
          onResponse,
          isGone: () => !isMounted.current || !isHeard(),
          retryDelay,
          onFailure: (failureCount, failureReason) => setTried([input, { failureCount, failureReason }]),
        },
      )
      if (tried) setTried(undefined)
      return { write, isAtomic: plan.type === undefined }
    } catch (error) {
      return { error }
    }
  }

  const claim = (input: unknown, call: object): Begun => {
    if (!begunByCall.has(call)) {
      const index = early.findIndex(([one]) => Object.is(one, input))
      begunByCall.set(call, index < 0 ? begin(input) : early.splice(index, 1)[0]![1])
    }
    return begunByCall.get(call)!
  }

  const result = useTanStackMutation<unknown, Error, unknown>({
    ...settings,
    // TanStack pauses a mutation offline, behind its scope, and before a retry in a hidden tab. It would then
    // persist the input, passwords and all. So all of the waiting is the write's own.
    networkMode: 'always',
    scope: undefined,
    retry: false,

    async onMutate(input, call) {
      const begun = claim(input, call)
      if (!begun.write) throw begun.error
      // TanStack first awaits the MutationCache's own `onMutate`, and a `clear()` may come in between.
      if (begun.write.state === 'cancelled') throw notSent()
      try {
        return await settings.onMutate?.(input, call)
      } catch (error) {
        begun.write.fail(error)
        throw error
      }
    },

    async mutationFn(input, call) {
      const { write, isAtomic } = claim(input, call) as Extract<Begun, { write: Write }>
      const written = await write.run()
      return isAtomic ? written : written[0]
    },

    onError(error, input, onMutateResult, call) {
      // If the MutationCache's own `onMutate` threw, this is the first that the write hears of it.
      claim(input, call).write?.fail(error)
      return settings.onError?.(error, input, onMutateResult, call)
    },
  })

  // `onMutate` may run only after an await. By then React has put a controlled input back, and moved its caret.
  const latest = useLatest({ begin, mutateAsync: result.mutateAsync })
  const actions = useMemo(() => {
    const call =
      (isAwaited: boolean): UseMutateAsyncFunction<unknown, Error, unknown> =>
      (input, options) => {
        early.push([input, latest().begin(input, isAwaited)])
        return latest().mutateAsync(input, options)
      }
    const mutate = (...given: Parameters<ReturnType<typeof call>>): void =>
      void call(false)(...given).catch(() => {})
    return { mutate, mutateAsync: call(true) }
  }, [early, latest])

  const isQueuePaused = (): boolean => result.isPending && queue.isPaused(result.variables)
  const isPaused = useSyncExternalStore(queue.subscribe, isQueuePaused, isQueuePaused)
  const failures = !result.isSuccess && tried?.[0] === result.variables && tried?.[1]
  return { ...result, ...actions, ...failures, isPaused }
}
