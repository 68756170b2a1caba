// TanStack cannot cancel a mutation: it ends in `onSuccess` or in `onError`, the MutationCache's too. A write that the
// user has undone is neither. So its mutation is left unsettled and taken out of the cache, and only `onSettled` is
// called, as an app pairs that with `onMutate`.

import type { Mutation, MutationCache, MutationFunctionContext } from '@tanstack/react-query'

type AnyMutation = Mutation<unknown, unknown>

/** Calls `mutate`, and gives the mutation that this adds to the cache beside its result. */
export function withMutation<Result>(cache: MutationCache, mutate: () => Result): [Result, AnyMutation] {
  let added: AnyMutation | undefined
  const unsubscribe = cache.subscribe(({ type, mutation }) => {
    if (type === 'added') added ??= mutation
  })
  const result = mutate()
  unsubscribe()
  return [result, added!]
}

/** Ends a mutation whose function will never settle. */
export async function dismiss(
  mutation: AnyMutation,
  reason: Error,
  call: MutationFunctionContext,
): Promise<void> {
  const cache = call.client.getMutationCache()
  const { variables, context } = mutation.state
  // The removal of a pending mutation would be taken for logging out.
  mutation.state = { ...mutation.state, status: 'idle' }
  cache.remove(mutation)
  await cache.config.onSettled?.(undefined, reason, variables, context, mutation, call)
  await mutation.options.onSettled?.(undefined, reason, variables, context, call)
}
