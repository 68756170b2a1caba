// What all the write hooks share. TanStack's `useMutation` gives the result and calls the app's callbacks, and a `Write`
// does the rest: showing, waiting, sending and retrying.
//
// The write starts within `mutate`, and not in `onMutate`, which TanStack may call only after an await. By then React
// would have put a controlled input back to its old value, and moved its caret. So `mutate` starts the write and leaves
// it in `unclaimed`, and TanStack's first callback claims it by its input.

import { SideloadError, type Identifier } from '@sideload/core'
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

/** Any write hook's options, without the schema's types. */
export interface LooseWriteOptions extends Omit<CallOptions, 'path'>, Settings {
  readonly path?: string | ((input: unknown) => string)
  readonly optimistic?: unknown
  readonly invalidate?: boolean | readonly string[]
  readonly coalesce?: boolean
  readonly onResponse?: (response: ResponseInfo, input: unknown) => unknown
}

/** What differs between `useMutation`, `useAtomicMutation` and `useAction`. */
interface WriteKind {
  /** The type and the action, for the default `mutationKey`. */
  readonly names: readonly string[]
  readonly plan: (
    input: unknown,
    options: CallOptions,
    identify: (resource: Identifier) => Identifier,
  ) => WritePlan
}

/** A call of `mutate`. If its input was invalid, the error is kept for `onMutate` to throw, so that TanStack reports it. */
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
  /** The write does its own retries, so TanStack's `failureCount` and `failureReason` are replaced by these. */
  const [retried, setRetried] = useState<{ input: unknown; failure: object }>()
  /** The calls of `mutate` for which TanStack has run no callback yet, oldest first. */
  const [unclaimed] = useState<{ input: unknown; begun: Begun }[]>([])

  const isMounted = useRef(true)
  useEffect(() => {
    isMounted.current = true
    return () => {
      isMounted.current = false
    }
  }, [])

  const lastCall = useRef<object>(undefined)

  const begin = (input: unknown, { isAwaited }: { isAwaited: boolean }): Begun => {
    const thisCall = {}
    lastCall.current = thisCall
    // TanStack's result, and the callbacks passed to `mutate`, report only the last call. Coalesced updates are left
    // to the last one too.
    const isFailureReported = (): boolean =>
      isAwaited || Boolean(settings.onError ?? given.coalesce) || lastCall.current === thisCall
    const { optimistic, invalidate = true, coalesce = false, headers, context, onResponse } = given
    const { networkMode = 'online', scope, retry, retryDelay } = settings
    try {
      checkInvalidate(connection, invalidate)
      const path = typeof given.path === 'function' ? given.path(input) : given.path
      const plan = kind.plan(input, { ...given, path }, (resource) => store.identify(resource))
      const write = (binding.outbox ?? binding).start(
        { optimistic: optimistic !== false, invalidate, coalesce, networkMode, scope: scope?.id, ...plan },
        {
          connection,
          input,
          callerId: lastCall,
          headers,
          context,
          retryIn: retryWrite(retry, retryDelay),
          onResponse,
          isGone: () => !isMounted.current || !isFailureReported(),
          retryDelay,
          onFailure: (failureCount, failureReason) =>
            setRetried({ input, failure: { failureCount, failureReason } }),
        },
      )
      if (retried) setRetried(undefined)
      return { write, isAtomic: plan.type === undefined }
    } catch (error) {
      return { error }
    }
  }

  const claim = (input: unknown, call: object): Begun => {
    if (!begunByCall.has(call)) {
      const index = unclaimed.findIndex((one) => Object.is(one.input, input))
      // There is none if the mutation was run some other way than by this hook's `mutate`.
      const begun = index < 0 ? begin(input, { isAwaited: true }) : unclaimed.splice(index, 1)[0]!.begun
      begunByCall.set(call, begun)
    }
    return begunByCall.get(call)!
  }

  const result = useTanStackMutation<unknown, Error, unknown>({
    ...settings,
    // TanStack pauses a mutation offline, behind its scope, and before a retry in a hidden tab. It would then
    // persist the input, passwords and all. So the write queue does all the waiting.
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
      // If the MutationCache's own `onMutate` threw, ours did not run, and the write is still showing.
      claim(input, call).write?.fail(error)
      return settings.onError?.(error, input, onMutateResult, call)
    },
  })

  const latest = useLatest({ begin, mutateAsync: result.mutateAsync })
  const actions = useMemo(() => {
    type MutateAsync = UseMutateAsyncFunction<unknown, Error, unknown>
    const mutateWith =
      (how: { isAwaited: boolean }): MutateAsync =>
      (input, options) => {
        unclaimed.push({ input, begun: latest().begin(input, how) })
        return latest().mutateAsync(input, options)
      }
    const mutate = (...given: Parameters<MutateAsync>): void =>
      void mutateWith({ isAwaited: false })(...given).catch(() => {})
    return { mutate, mutateAsync: mutateWith({ isAwaited: true }) }
  }, [unclaimed, latest])

  const isQueuePaused = (): boolean => result.isPending && queue.isPaused(result.variables)
  const isPaused = useSyncExternalStore(queue.subscribe, isQueuePaused, isQueuePaused)
  const showsFailure = !result.isSuccess && retried?.input === result.variables
  return { ...result, ...actions, ...(showsFailure && retried?.failure), isPaused }
}

function checkInvalidate({ model: { shapes } }: Connection, invalidate: unknown): void {
  const isType = (type: unknown): boolean =>
    typeof type === 'string' && (shapes.size === 0 || shapes.has(type))
  const isValid = Array.isArray(invalidate) ? invalidate.every(isType) : typeof invalidate !== 'string'
  if (!isValid)
    throw new SideloadError(
      `invalidate: expected false or an array of types, got ${JSON.stringify(invalidate)}`,
    )
}
