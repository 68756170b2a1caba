import { createClient, type Resource } from '@sideload/core'
import { createForms, type SaveValues } from '@sideload/react/forms'
import { expectTypeOf, test } from 'vitest'
import { client, hooks, type Tracker } from '../../test/tracker-types'

const { useSave } = createForms(client)

declare const issue: Resource<Tracker, 'issues', 'comments.author'>
declare const bare: Resource<Tracker, 'issues'>
declare const maybe: typeof bare | null | undefined

test('the values are any writable fields, or a copy of the resource', function useIt() {
  const save = useSave('issues', bare)
  save.mutate({ title: 'New', comments: ['1'] })
  save.mutate({ ...bare, title: 'New' })
  // @ts-expect-error: not text
  save.mutate({ title: 1 })
  // @ts-expect-error: read-only
  save.mutate({ state: 'closed' })
  // @ts-expect-error: comments are not owned
  save.mutate({ comments: [{ lid: 'a', body: 'New' }] })
})

test('an owned row has its id, or a lid and every required attribute', function useIt() {
  const save = useSave('issues', issue, { owned: ['comments'] })
  save.mutate({
    comments: [{ ...issue.comments[0]!, body: 'Edited' }, { id: '2' }, { lid: 'a', body: 'New' }],
  })
  // @ts-expect-error: no lid
  save.mutate({ comments: [{ body: 'New' }] })
  // @ts-expect-error: no body
  save.mutate({ comments: [{ lid: 'a' }] })
  // @ts-expect-error: not text
  save.mutate({ comments: [{ id: '1', body: 1 }] })
  expectTypeOf(save.variables).toEqualTypeOf<SaveValues<Tracker, 'issues', 'comments'> | undefined>()
})

test('owned goes deeper with dots, and names relationships that the resource shows', function useIt() {
  const save = useSave('issues', issue, { owned: ['comments.author'] })
  save.mutate({
    comments: [
      { id: '1', author: { id: '9', name: 'Ada' } },
      { id: '2', author: null },
    ],
  })
  // @ts-expect-error: no password
  save.mutate({ comments: [{ id: '1', author: { lid: 'a', name: 'Ada' } }] })
  // @ts-expect-error: no such relationship
  useSave('issues', null, { owned: ['coments'] })
  // @ts-expect-error: it does not include its comments
  useSave('issues', bare, { owned: ['comments'] })
  // @ts-expect-error: a resource of another type
  useSave('people', bare)
})

test('a form that can only create needs the required attributes', function useIt() {
  useSave('issues', null, { owned: ['comments'] }).mutate({
    title: 'New',
    comments: [{ lid: 'a', body: 'B' }],
  })
  // @ts-expect-error: no title
  useSave('issues', null).mutate({})
  useSave('issues', maybe).mutate({})
})

test("it takes a write hook's options, and gives the saved resource", function useIt() {
  const save = useSave('issues', issue, {
    include: ['author'],
    delay: 500,
    coalesce: true,
    atomic: true,
    onSuccess: (saved, values) =>
      expectTypeOf([saved.author?.name, values.title]).toEqualTypeOf<(string | undefined)[]>(),
  })
  expectTypeOf(save.saveAnyway).toEqualTypeOf<() => void>()
  expectTypeOf(save.cancel()).toEqualTypeOf<boolean>()
})

test('with no schema, any values do', function useIt() {
  const loose = createForms(createClient({ baseUrl: '/api' }))
  loose.useSave('anything', { type: 'anything', id: '1' }).mutate({ colour: 'red' })
})

test("every write hook has delay and cancel, and its error's status and operations need no instanceof", function useIt() {
  const writes = [
    hooks.useMutation('issues', 'delete', { delay: 5000 }),
    hooks.useAction('issues', { path: 'issues/{id}/close', delay: 5000 }),
    hooks.useAtomicMutation({ delay: 5000 }),
    useSave('issues', issue),
  ] as const
  for (const { cancel, error } of writes) {
    expectTypeOf(cancel({ id: '1' })).toEqualTypeOf<boolean>()
    expectTypeOf(error?.status).toEqualTypeOf<number | undefined>()
    expectTypeOf(error?.operations?.[0]?.index).toEqualTypeOf<number | undefined>()
  }
})
