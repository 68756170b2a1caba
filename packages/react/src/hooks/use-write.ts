// What all the write hooks share. TanStack's `useMutation` gives the result and calls the app's callbacks, and a `Write`
// does the rest: showing, waiting, sending and retrying.
//
// The write starts within `mutate`, and not in `onMutate`, which TanStack may call only after an await. By then React
// would have put a controlled input back to its old value, and moved its caret. So `mutate` starts the write and leaves
// it in `unclaimed`, and TanStack's first callback claims it by its input.

import { SideloadError, type Identifier } from '@sideload/core'
import {
  badInput,
  type CallOptions,
  type Connection,
  type Operation,
  type ResponseInfo,
  type WritePlan,
} from '@sideload/core/internal'
import {
  useMutation as useTanStackMutation,
  useQueryClient,
  type MutationFunctionContext,
  type UseMutateAsyncFunction,
  type UseMutationOptions,
} from '@tanstack/react-query'
import { useEffect, useMemo, useRef, useState, useSyncExternalStore } from 'react'
import type { Binding } from '../cache/binding'
import { getBinding } from '../cache/get-binding'
import { cacheKeyOf } from '../queries/keys'
import { withoutCallOptions } from '../queries/read-query'
import { retryWrite } from '../queries/retry'
import { CancelledError, notSent } from '../writes/errors'
import type { Caller, Plan } from '../writes/plan'
import type { Write } from '../writes/write'
import { dismiss, mutationOf } from './dismiss'
import { useLatest } from './use-latest'

type Settings = UseMutationOptions<unknown, Error, unknown>
type MutateAsync = UseMutateAsyncFunction<unknown, Error, unknown>

/** Any write hook's options, without the schema's types. */
export interface LooseWriteOptions extends Omit<CallOptions, 'path'>, Settings {
  readonly path?: string | ((input: unknown) => string)
  readonly optimistic?: unknown
  readonly invalidate?: boolean | readonly string[]
  readonly coalesce?: boolean
  readonly delay?: number
  readonly onResponse?: (response: ResponseInfo, input: unknown) => unknown
}

/** What one call of `mutate` has started: a write, or all the writes of a form's save. */
export interface Started {
  /** Whether `queryClient.clear()` has cancelled it. */
  readonly isCleared: () => boolean
  /** Sends it, and resolves to the mutation's `data`. */
  readonly run: () => Promise<unknown>
  readonly fail: (error: unknown) => void
}

/** What a call of `mutate` gets of its hook. */
export interface WriteContext {
  readonly options: CallOptions
  readonly identify: (resource: Identifier) => Identifier
  /** Shows and queues a write, with the hook's options unless the plan or `caller` has others. */
  readonly start: (plan: WritePlan & Partial<Plan>, caller?: Partial<Caller>) => Write
}

/** What differs between the write hooks. */
export interface WriteKind {
  /** The type and the action, for the default `mutationKey`. */
  readonly names: readonly string[]
  readonly start: (input: unknown, context: WriteContext) => Started
}

export interface LooseWriteResult {
  readonly mutate: (input: unknown) => void
  readonly cancel: (resource?: { readonly id?: string }) => boolean
  readonly reset: () => void
  readonly isPaused: boolean
}

/** A call of `mutate`. If its input was invalid, the error is kept for `onMutate` to throw, so that TanStack reports it. */
interface Begun {
  readonly started?: Started
  readonly error?: unknown
  /** Ends the call in place of TanStack. */
  onCancel?: (reason: Error, call: MutationFunctionContext) => void
}

/** TanStack hands all the callbacks of one call of `mutate` the same context object. */
const begunByCall = new WeakMap<object, Begun>()

export function useWrite(
  connection: Connection,
  kind: WriteKind,
  given: LooseWriteOptions,
): LooseWriteResult {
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
    const { optimistic, invalidate = true, coalesce = false, delay, headers, context, onResponse } = given
    const { networkMode = 'online', scope, retry, retryDelay } = settings
    const start: WriteContext['start'] = (plan, caller) =>
      (binding.outbox ?? binding).start(
        { optimistic: optimistic !== false, invalidate, coalesce, networkMode, scope: scope?.id, ...plan },
        {
          connection,
          input,
          callerId: lastCall,
          headers,
          context,
          delay,
          retryIn: retryWrite(retry, retryDelay),
          onResponse,
          isGone: () => !isMounted.current || !isFailureReported(),
          retry,
          retryDelay,
          onFailure: (failureCount, failureReason) =>
            setRetried({ input, failure: { failureCount, failureReason } }),
          ...caller,
        },
      )
    try {
      checkOptions(connection, given)
      const path = typeof given.path === 'function' ? given.path(input) : given.path
      const options = { ...given, path }
      const started = kind.start(input, { options, identify: (one) => store.identify(one), start })
      if (retried) setRetried(undefined)
      return { started }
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
      const { started, error } = claim(input, call)
      if (!started) throw error
      // TanStack first awaits the MutationCache's own `onMutate`, and a `clear()` may come in between.
      if (started.isCleared()) throw notSent()
      try {
        return await settings.onMutate?.(input, call)
      } catch (error) {
        started.fail(error)
        throw error
      }
    },

    async mutationFn(input, call) {
      const begun = claim(input, call)
      try {
        return await begun.started!.run()
      } catch (error) {
        if (!begun.onCancel || !(error instanceof CancelledError)) throw error
        begun.onCancel(error, call)
        return new Promise(() => {})
      }
    },

    onError(error, input, onMutateResult, call) {
      // If the MutationCache's own `onMutate` threw, ours did not run, and the write is still showing.
      claim(input, call).started?.fail(error)
      return settings.onError?.(error, input, onMutateResult, call)
    },
  })

  const startCall = (
    how: { isAwaited: boolean },
    ...[input, options]: Parameters<MutateAsync>
  ): Promise<unknown> =>
    new Promise((resolve, reject) => {
      const begun = begin(input, how)
      const thisCall = lastCall.current
      unclaimed.push({ input, begun })
      const mutation = mutationOf(
        queryClient,
        () => void result.mutateAsync(input, options).then(resolve, reject),
      )
      begun.onCancel = (reason, call) => {
        const isLast = lastCall.current === thisCall
        if (isLast) result.reset()
        const ofCall = isLast && isMounted.current ? options : undefined
        void dismiss(mutation, reason, call, ofCall).finally(() => reject(reason))
      }
    })

  const latest = useLatest({ startCall, binding })
  const actions = useMemo(
    () => ({
      mutate: (...given: Parameters<MutateAsync>) =>
        void latest()
          .startCall({ isAwaited: false }, ...given)
          .catch(() => {}),
      mutateAsync: (...given: Parameters<MutateAsync>) => latest().startCall({ isAwaited: true }, ...given),
      cancel: (resource?: { readonly id?: string }) => cancelUnsent(latest().binding, lastCall, resource?.id),
    }),
    [latest],
  )

  const isQueuePaused = (): boolean => result.isPending && queue.isPaused(result.variables)
  const isPaused = useSyncExternalStore(queue.subscribe, isQueuePaused, isQueuePaused)
  const showsFailure = !result.isSuccess && retried?.input === result.variables
  return { ...result, ...actions, ...(showsFailure && retried?.failure), isPaused }
}

/** Cancels one hook's unsent writes: all of them, or those to the resource with this id. Returns whether there were any. */
function cancelUnsent(
  { queue, store }: Pick<Binding, 'queue' | 'store'>,
  callerId: unknown,
  id?: string,
): boolean {
  const isNamed = ({ resource }: Operation): boolean =>
    store.identify(resource).id === store.identify({ type: resource.type, id: String(id) }).id
  const unsent = [...queue.writes].filter(
    ({ caller, isUnsent, plan }) =>
      caller.callerId === callerId && isUnsent && (id === undefined || plan.operations.some(isNamed)),
  )
  for (const write of unsent) write.cancel(new CancelledError())
  return unsent.length > 0
}

function checkOptions({ model: { shapes } }: Connection, { invalidate, delay = 0 }: LooseWriteOptions): void {
  const isType = (type: unknown): boolean =>
    typeof type === 'string' && (shapes.size === 0 || shapes.has(type))
  const isValid = Array.isArray(invalidate) ? invalidate.every(isType) : typeof invalidate !== 'string'
  if (!isValid)
    throw new SideloadError(
      `invalidate: expected false or an array of types, got ${JSON.stringify(invalidate)}`,
    )
  if (typeof delay !== 'number' || !(delay >= 0)) throw badInput('delay', 'a number of milliseconds', delay)
}
