import type { Resource } from '@sideload/core'
import { describe, expectTypeOf, test } from 'vitest'
import { hooks, type Tracker } from '../../test/tracker-types'

const { useAction, useAtomicMutation, useMutation } = hooks

describe('an action', () => {
  test('takes its input from body, path or optimistic', function useIt() {
    type Input = { id: string; reason: string }
    const byBody = useAction('issues', {
      path: 'issues/{id}/close',
      body: (input: Input) => ({ meta: { reason: input.reason } }),
      optimistic: () => ({ state: 'closed' }),
      onSuccess: (_issue, input) => expectTypeOf(input).toEqualTypeOf<Input>(),
    })
    expectTypeOf(byBody.variables).toEqualTypeOf<Input | undefined>()
    const byPath = useAction('issues', {
      path: (input: Input) => `issues/${input.id}`,
      body: (input) => ({ reason: input.reason }),
    })
    expectTypeOf(byPath.variables).toEqualTypeOf<Input | undefined>()
    const byOptimistic = useAction('issues', {
      path: 'issues/{id}/rename',
      optimistic: (input: Input) => ({ title: input.reason, state: 'open', author: '9' }),
    })
    expectTypeOf(byOptimistic.variables).toEqualTypeOf<Input | undefined>()
  })

  test('takes an id if only its path asks for one, and else nothing', function useIt() {
    const close = useAction('issues', {
      path: 'issues/{id}/close',
      optimistic: (input) => ({ title: input.id, state: 'closed' }),
    })
    expectTypeOf(close.variables).toEqualTypeOf<{ readonly id: string } | undefined>()
    // @ts-expect-error: no id
    close.mutate()
    const sweep = useAction('issues', { path: 'issues/sweep', method: 'PUT', optimistic: false })
    sweep.mutate()
    // @ts-expect-error: it takes nothing
    sweep.mutate({ id: '1' })
  })

  test('with {id} in its path needs an input with an id', function useIt() {
    useAction('issues', { path: 'uploads', body: (file: Blob) => file }).mutate(new Blob())
    // @ts-expect-error: a file has no id
    useAction('issues', { path: 'issues/{id}/files', body: (file: Blob) => file })
    // @ts-expect-error: no path
    useAction('issues', {})
  })

  test('shows only values that fit the type', function useIt() {
    // @ts-expect-error: no such state
    useAction('issues', { path: 'issues/{id}/close', optimistic: () => ({ state: 'shut' }) })
    // @ts-expect-error: it is never read
    useAction('people', { path: 'people/{id}/reset', optimistic: () => ({ password: '' }) })
  })

  test('resolves to the resource as include shapes it, or to nothing', function useIt() {
    const close = useAction('issues', {
      path: 'issues/{id}/close',
      include: ['author'],
      onMutate: () => 1,
      onSuccess: (issue, _input, context) => {
        expectTypeOf(issue?.author?.name).toEqualTypeOf<string | undefined>()
        expectTypeOf(context).toBeNumber()
      },
    })
    expectTypeOf(close.data).toEqualTypeOf<Resource<Tracker, 'issues', 'author'> | undefined>()
  })
})

test('a mutation may take its path from its input', function useIt() {
  useMutation('comments', 'create', {
    path: (input) => {
      expectTypeOf(input.body).toBeString()
      return 'comments'
    },
  })
})

test('every write hears of its response, with its input', function useIt() {
  useMutation('issues', 'delete', {
    onResponse: ({ status, headers, meta }, input) => {
      expectTypeOf(status).toBeNumber()
      expectTypeOf(headers).toEqualTypeOf<Headers>()
      expectTypeOf(meta).toEqualTypeOf<{ total: number } | undefined>()
      expectTypeOf(input.id).toBeString()
    },
  })
  useAtomicMutation({ onResponse: (_response, build) => expectTypeOf(build).toBeFunction() })
  useAction('issues', { path: '{id}/x', onResponse: (_response, { id }) => expectTypeOf(id).toBeString() })
})

test('only updates coalesce', function useIt() {
  useMutation('issues', 'update', { coalesce: true })
  // @ts-expect-error: a create
  useMutation('issues', 'create', { coalesce: true })
})
