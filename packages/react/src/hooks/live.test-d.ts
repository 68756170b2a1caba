import { createClient, type Resource } from '@sideload/core'
import { expectTypeOf, test } from 'vitest'
import { client, hooks, schema, type Tracker } from '../../test/tracker-types'

const { useCollection, usePage, useRelated, useSuspenseCollection, useSuspensePage } = hooks
const { useAction, useAtomicMutation, useMutation, useResource, useResources } = hooks

type Issue<Include extends string = never> = Resource<Tracker, 'issues', Include>

test('where and compare take the rows that the list shows', function useIt() {
  const list = useCollection('issues', {
    include: ['author'],
    live: {
      where: (issue) => expectTypeOf(issue).toEqualTypeOf<Issue<'author'>>(),
      compare(one, other) {
        expectTypeOf([one, other]).toEqualTypeOf<Issue<'author'>[]>()
        return 0
      },
    },
  })
  expectTypeOf(list.data).toEqualTypeOf<readonly Issue<'author'>[] | undefined>()
  // @ts-expect-error: the author is not included
  useCollection('issues', { live: { where: (issue) => issue.author?.name === 'Ada' } })
})

test('they see only the fields that were requested', function useIt() {
  usePage('issues', { fields: { issues: ['state'] }, live: { where: (issue) => issue.state === 'open' } })
  // @ts-expect-error: no title
  usePage('issues', { fields: { issues: ['state'] }, live: { where: (issue) => issue.title === '' } })
})

test('they take rows whatever select gives, and the targets of a relationship', function useIt() {
  const count = useSuspenseCollection('issues', {
    live: { where: (issue) => issue.state === 'open' },
    select: (issues) => issues.length,
  })
  expectTypeOf(count.data).toEqualTypeOf<number>()
  useSuspensePage('issues', { live: { compare: (one, other) => one.title.length - other.title.length } })
  useRelated('issues', '1', 'comments', {
    include: ['author'],
    live: { where: (comment) => comment.author?.name === comment.body },
  })
})

test('live is a boolean or those two functions, on the hooks of lists', function useIt() {
  useCollection('issues', { live: Math.random() < 0.5 })
  // @ts-expect-error: not a function
  useCollection('issues', { live: { where: 'open' } })
  // @ts-expect-error: not a number
  useCollection('issues', { live: { compare: (one, other) => one.title < other.title } })
  // @ts-expect-error: one resource
  useResource('issues', '1', { live: true })
  // @ts-expect-error: a list of ids
  useResources('issues', ['1'], { live: true })
  // @ts-expect-error: the client has no cache
  void client.list('issues', { live: true })
})

test("invalidate takes the schema's types, and readLag a number", function useIt() {
  useMutation('comments', 'create', { invalidate: ['issues', 'people'] })
  useAtomicMutation({ invalidate: ['issues'] })
  useAction('issues', { path: 'issues/{id}/close', invalidate: ['people'] })
  // @ts-expect-error: no such type
  useMutation('comments', 'create', { invalidate: ['isues'] })
  createClient({ baseUrl: '/api', schema, readLag: 2000 })
  // @ts-expect-error: not milliseconds
  createClient({ baseUrl: '/api', schema, readLag: '2s' })
})
