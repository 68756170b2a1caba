// TanStack cannot cancel a mutation: it ends in `onSuccess` or in `onError`, the MutationCache's too. A write that the
// user has undone is neither. So its mutation is left unsettled and taken out of the cache, and only `onSettled` is
// called, as an app pairs that with `onMutate`.

import type { MutateOptions, Mutation, MutationFunctionContext, QueryClient } from '@tanstack/react-query'

type AnyMutation = Mutation<unknown, unknown>

/** Calls `mutate`, and gives the mutation that this adds to the cache. */
export function mutationOf(queryClient: QueryClient, mutate: () => void): AnyMutation {
  let added: AnyMutation | undefined
  const unsubscribe = queryClient.getMutationCache().subscribe(({ type, mutation }) => {
    if (type === 'added') added ??= mutation
  })
  mutate()
  unsubscribe()
  return added!
}

/** Ends a mutation whose function will never settle. `ofCall` are the callbacks that were passed to `mutate`. */
export async function dismiss(
  mutation: AnyMutation,
  reason: Error,
  call: MutationFunctionContext,
  ofCall: MutateOptions<unknown, Error, unknown> | undefined,
): Promise<void> {
  const cache = call.client.getMutationCache()
  const { variables, context } = mutation.state
  // The removal of a pending mutation would be taken for logging out.
  mutation.state = { ...mutation.state, status: 'idle' }
  cache.remove(mutation)
  await cache.config.onSettled?.(undefined, reason, variables, context, mutation, call)
  for (const options of [mutation.options, ofCall])
    await options?.onSettled?.(undefined, reason, variables, context, call)
}
