import type { Empty, Fieldsets, Identifier, LooseResource, Resource, Schema, SortKey } from '@sideload/core'
import type { QueryClient } from '@tanstack/react-query'
import { describe, expectTypeOf, test } from 'vitest'
import { client, hooks, queries, type Tracker } from '../../test/tracker-types'
import type { QueryResult, UseCollectionOptions, UseResourceOptions } from '../index'
import type { CollectionQuery, ResourceQuery } from '../queries'

const { useCollection, useMutation, usePage, useRelated, useResource, useResources } = hooks
const { useSuspenseCollection, useSuspensePage, useSuspenseResource } = hooks

type Issue<Include extends string = never> = Resource<Tracker, 'issues', Include>
type Person = Resource<Tracker, 'people'>

declare const queryClient: QueryClient

test('a route with no id needs a path', function useIt() {
  expectTypeOf(useResource('issues', { path: 'latest', include: ['author'] }).data).toEqualTypeOf<
    Issue<'author'> | null | undefined
  >()
  expectTypeOf(useSuspenseResource('people', { path: 'me' }).data).toEqualTypeOf<Person | null>()
  expectTypeOf(client.get('people', { path: 'me' }))
    .resolves.toHaveProperty('data')
    .toEqualTypeOf<Person | null>()
  // @ts-expect-error: no path
  useResource('people', {})
  // @ts-expect-error: no path
  void client.get('people', {})
  // @ts-expect-error: no path
  queries.resource('people', {})
})

test('several ids give a list, which has no route, page or order of its own', function useIt() {
  expectTypeOf(useResources('issues', ['1'], { include: ['author'] }).data).toEqualTypeOf<
    readonly Issue<'author'>[] | undefined
  >()
  // @ts-expect-error: no path
  useResources('issues', null, { path: 'mine' })
  // @ts-expect-error: no page
  useResources('issues', undefined, { page: { size: 1 } })
})

describe('select', () => {
  test('decides the data of every read hook', function useIt() {
    const name = useResource('issues', '1', { include: ['author'], select: (issue) => issue?.author?.name })
    expectTypeOf(name.data).toEqualTypeOf<string | undefined>()
    expectTypeOf(
      useResource('people', { path: 'me', select: (me) => me !== null }).data!,
    ).toEqualTypeOf<boolean>()
    expectTypeOf(useResources('issues', [], { select: (rows) => rows.length }).data!).toBeNumber()
    expectTypeOf(usePage('issues', { select: (rows) => rows.length }).data!).toBeNumber()
    expectTypeOf(useRelated('issues', '1', 'comments', { select: (rows) => rows.length }).data!).toBeNumber()
    expectTypeOf(useRelated('issues', '1', 'author', { select: (one) => [one] }).data!).toEqualTypeOf<
      (Person | null)[]
    >()
    expectTypeOf(useSuspenseResource('issues', '1', { select: (one) => [one] }).data).toEqualTypeOf<
      (Issue | null)[]
    >()
    expectTypeOf(useSuspenseCollection('issues', { select: (rows) => rows.length }).data).toBeNumber()
  })

  test('leaves the rows of appendNext as they are', function useIt() {
    const count = useCollection('issues', { select: (rows) => rows.length })
    expectTypeOf(count.data).toEqualTypeOf<number | undefined>()
    expectTypeOf(count.appendNext()).resolves.toHaveProperty('added').toEqualTypeOf<readonly Issue[]>()
  })

  test('is not made up to suit an annotation', function useIt() {
    // @ts-expect-error: the data is an issue
    const result: QueryResult<Tracker, number> = useResource('issues', '1')
    expectTypeOf(result.data!).toBeNumber()
  })
})

describe('a wrapper', () => {
  function useIssues<
    const I extends string = never,
    const F extends Fieldsets<Tracker> = Empty,
    const O extends string = never,
  >(options?: UseCollectionOptions<Tracker, 'issues', I, F, O>) {
    return useCollection('issues', { filter: { state: 'open' }, ...options })
  }
  function useIssue<const I extends string = never, const F extends Fieldsets<Tracker> = Empty>(
    id: string,
    options?: UseResourceOptions<Tracker, 'issues', I, F>,
  ) {
    return useResource('issues', id, options)
  }

  test("follows its caller's include and fields", function useIt() {
    expectTypeOf(useIssues().data![0]!).toEqualTypeOf<Issue>()
    expectTypeOf(useIssues({ include: ['comments.author'], sort: ['-title'] }).data![0]!).toEqualTypeOf<
      Issue<'comments.author'>
    >()
    expectTypeOf(useIssue('1', { include: ['author'] }).data!).toEqualTypeOf<Issue<'author'>>()
    type Sparse = Resource<Tracker, 'issues', 'author', { issues: ['title'] }>
    const options = { include: ['author'], fields: { issues: ['title'] } } as const
    expectTypeOf(useIssues(options).data![0]!).toEqualTypeOf<Sparse>()
    expectTypeOf(useIssue('1', options).data!).toEqualTypeOf<Sparse>()
  })

  test('refuses wrong names', function useIt() {
    // @ts-expect-error: no such relationship
    useIssues({ include: ['autor'] })
    // @ts-expect-error: no such field
    useIssue('1', { fields: { issues: ['titel'] } })
  })
})

test('a relationship with no target is read loosely, and written with identifiers', function useIt() {
  const comment = useResource('comments', '1', { include: ['subject.any.steps'] }).data!
  expectTypeOf(comment.subject).toEqualTypeOf<LooseResource | null>()
  expectTypeOf(comment.mentions).toEqualTypeOf<readonly Identifier[] | undefined>()
  expectTypeOf(
    useRelated('comments', '1', 'mentions', { include: ['a.b'], sort: ['c'], filter: { d: 1 } }).data!,
  ).toEqualTypeOf<readonly LooseResource[]>()
  const { mutate } = useMutation('comments', 'update')
  mutate({ id: '1', subject: comment.subject, mentions: [{ type: 'wikis', id: '2' }, comment] })
  // @ts-expect-error: nothing tells its type
  mutate({ id: '1', subject: '2' })
})

test('fetch gives the data of each kind of query', async () => {
  const one = await queries.fetch(queryClient, queries.resource('issues', '1', { include: ['author'] }))
  expectTypeOf(one.data).toEqualTypeOf<Issue<'author'> | null>()
  expectTypeOf(one.meta).toEqualTypeOf<{ total: number } | undefined>()
  const dataOf = async <Data>(query: ResourceQuery<Data>) => (await queries.fetch(queryClient, query)).data
  expectTypeOf(await dataOf(queries.resource('people', { path: 'me' }))).toEqualTypeOf<Person | null>()
  expectTypeOf(await dataOf(queries.collection('issues'))).toEqualTypeOf<readonly Issue[]>()
  expectTypeOf(await dataOf(queries.page('issues', { sort: ['title'] }))).toEqualTypeOf<readonly Issue[]>()
  expectTypeOf(await dataOf(queries.related('issues', '1', 'author'))).toEqualTypeOf<Person | null>()
  expectTypeOf(await dataOf(queries.related('issues', '1', 'comments'))).toEqualTypeOf<
    readonly Resource<Tracker, 'comments'>[]
  >()
})

test('queries suit TanStack, and annotations with no type argument', () => {
  expectTypeOf(queryClient.prefetchQuery(queries.page('issues'))).resolves.toBeVoid()
  expectTypeOf(
    queryClient.prefetchInfiniteQuery(queries.related('issues', '1', 'comments')),
  ).resolves.toBeVoid()
  expectTypeOf(queries.resource('issues', '1')).toExtend<ResourceQuery>()
  expectTypeOf(queries.collection('issues')).toExtend<CollectionQuery>()
})

test('lists have a total, and pages a pageCount', function useIt() {
  type Count = number | undefined
  expectTypeOf(client.list('issues')).resolves.toHaveProperty('total').toEqualTypeOf<Count>()
  expectTypeOf(useCollection('issues').total).toEqualTypeOf<Count>()
  expectTypeOf(useSuspenseCollection('issues').total).toEqualTypeOf<Count>()
  expectTypeOf(useRelated('issues', '1', 'comments').total).toEqualTypeOf<Count>()
  expectTypeOf(usePage('issues').total).toEqualTypeOf<Count>()
  expectTypeOf(usePage('issues').pageCount).toEqualTypeOf<Count>()
  expectTypeOf(useRelated('issues', '1', 'author')).not.toHaveProperty('total')
  expectTypeOf(useCollection('issues')).not.toHaveProperty('pageCount')
})

test('useSuspensePage always has data', function useIt() {
  const page = useSuspensePage('issues', { include: ['author'] })
  expectTypeOf(page.data).toEqualTypeOf<readonly Issue<'author'>[]>()
  expectTypeOf(page.pageCount).toEqualTypeOf<number | undefined>()
  expectTypeOf(useSuspensePage('issues', { select: (rows) => rows.length }).data).toEqualTypeOf<number>()
  // @ts-expect-error: a transition keeps the old page
  useSuspensePage('issues', { keepPrevious: true })
})

test('a SortKey is any entry that sort takes, up to one relationship away', function useIt() {
  expectTypeOf<SortKey<Tracker, 'people'>>().toEqualTypeOf<'id' | '-id' | 'name' | '-name'>()
  expectTypeOf<SortKey<Schema, 'anything'>>().toEqualTypeOf<string>()
  const sort: SortKey<Tracker, 'issues'>[] = ['-title', 'author.name', '-comments']
  usePage('issues', { sort })
  void client.list('issues', { sort })
  usePage('comments', { sort: [] as SortKey<Tracker, 'comments'>[] })
  usePage('issues', { sort: [] as (SortKey<Tracker, 'issues'> | 'comments.author.name')[] })
  // @ts-expect-error: the keys of another type
  usePage('people', { sort })
  // @ts-expect-error: write-only
  sort.push('author.password')
})
