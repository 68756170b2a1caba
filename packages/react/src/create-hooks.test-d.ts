import {
  attr,
  changes,
  createClient,
  defineSchema,
  toMany,
  toOne,
  type Identifier,
  type Resource,
  type SideloadError,
} from '@sideload/core'
import { describe, expectTypeOf, test } from 'vitest'
import { createHooks } from './create-hooks'

const schema = defineSchema(
  {
    articles: {
      attributes: {
        title: attr.string(),
        publishedAt: attr.date({ nullable: true }),
        views: attr.number({ readOnly: true }),
      },
      relationships: { author: toOne('people'), comments: toMany('comments', { inverse: 'subject' }) },
    },
    videos: {
      attributes: { seconds: attr.number() },
      relationships: { comments: toMany('comments', { inverse: 'subject' }) },
    },
    people: { attributes: { name: attr.string(), bio: attr.string() } },
    comments: {
      attributes: { body: attr.string() },
      relationships: {
        subject: toOne(['articles', 'videos'], { inverse: 'comments' }),
        author: toOne('people'),
      },
    },
  },
  { meta: attr.json().as<{ total: number }>() },
)
const hooks = createHooks(createClient({ baseUrl: '/api', schema }))
const { useResource, useCollection, usePage, useRelated, useSuspenseResource, useMutation } = hooks

describe('results', () => {
  test('an included relationship holds resources, and any other identifiers', function useIt() {
    const article = useCollection('articles', { include: ['author'] }).data![0]!
    expectTypeOf(article.author?.name).toEqualTypeOf<string | undefined>()
    expectTypeOf(article.comments).toEqualTypeOf<readonly Identifier<'comments'>[] | undefined>()
    expectTypeOf(article.publishedAt).toEqualTypeOf<Date | null>()
    expectTypeOf(article).toEqualTypeOf<Resource<typeof schema, 'articles', 'author'>>()
  })

  test('a nested path includes each of its steps, and expand counts too', function useIt() {
    const article = useResource('articles', '1', { include: ['comments.author'], expand: ['author'] }).data!
    expectTypeOf(article.comments[0]!.author!.name).toBeString()
    expectTypeOf(article.author!.bio).toBeString()
    expectTypeOf(article.comments[0]!.subject).toEqualTypeOf<
      Identifier<'articles'> | Identifier<'videos'> | null | undefined
    >()
  })

  test('a polymorphic relationship is narrowed by type', function useIt() {
    const subject = useResource('comments', '1', { include: ['subject.author'] }).data!.subject!
    if (subject.type === 'articles') expectTypeOf(subject.author!.name).toBeString()
    else expectTypeOf(subject.seconds).toBeNumber()
  })

  test('fields leaves only what was asked for, and what include needs', function useIt() {
    const article = usePage('articles', {
      include: ['author'],
      fields: { articles: ['title'], people: ['name'] },
    }).data![0]!
    expectTypeOf(article.title).toBeString()
    expectTypeOf(article).not.toHaveProperty('publishedAt')
    expectTypeOf(article.author!).toHaveProperty('name')
    expectTypeOf(article.author!).not.toHaveProperty('bio')
  })

  test('status narrows data, and suspense needs no narrowing', function useIt() {
    const feed = useCollection('articles')
    if (feed.isSuccess) expectTypeOf(feed.data).not.toBeNullable()
    expectTypeOf(feed.meta).toEqualTypeOf<{ total: number } | undefined>()
    expectTypeOf(feed.error).toEqualTypeOf<SideloadError | null>()
    expectTypeOf(useSuspenseResource('people', '1').data).toEqualTypeOf<Resource<
      typeof schema,
      'people'
    > | null>()
  })

  test('only a to-many relationship pages', function useIt() {
    const comments = useRelated('articles', '1', 'comments', { include: ['author'], sort: ['-body'] })
    expectTypeOf(comments.data![0]!.author!.name).toBeString()
    expectTypeOf(comments).toHaveProperty('appendNext')
    expectTypeOf(useRelated('articles', '1', 'author')).not.toHaveProperty('appendNext')
  })

  test('insert sees the resource as the list shows it', function useIt() {
    useCollection('articles', {
      include: ['author'],
      insert: (article) => {
        expectTypeOf(article.author?.name).toEqualTypeOf<string | undefined>()
        return 'start'
      },
    })
  })
})

test('wrong names do not compile', function useIt() {
  useCollection('articles', {
    include: ['author', 'comments.subject.comments'],
    sort: ['-title', 'author.name', 'id'],
  })
  // @ts-expect-error: no such type
  useCollection('article')
  // @ts-expect-error: no such relationship
  useCollection('articles', { include: ['author', 'autor'] })
  // @ts-expect-error: no such second step
  useCollection('articles', { include: ['comments.writer'] })
  // @ts-expect-error: an attribute cannot be included
  useCollection('articles', { include: ['title'] })
  // @ts-expect-error: no such field
  useCollection('articles', { fields: { articles: ['titel'] } })
  // @ts-expect-error: no such type, beside one that exists
  useCollection('articles', { fields: { articles: ['title'], persons: ['name'] } })
  // @ts-expect-error: no such sort key
  useCollection('articles', { sort: ['-published'] })
  // @ts-expect-error: no such field behind the relationship
  useCollection('articles', { sort: ['author.title'] })
  // @ts-expect-error: no such relationship
  useRelated('articles', '1', 'title')
  // @ts-expect-error: the query function is Sideload's
  useResource('articles', '1', { queryFn: () => 1 })
})

test('writes take the flat input of their action', function useIt() {
  const create = useMutation('articles', 'create', {
    onMutate: (input) => input.title,
    onSuccess: (article, _input, context) => {
      expectTypeOf(article.id).toBeString()
      expectTypeOf(article.title).toEqualTypeOf<string | undefined>()
      expectTypeOf(context).toBeString()
    },
  })
  create.mutate({ title: 'Hi', author: '9', comments: [{ type: 'comments', id: '1' }] })
  // @ts-expect-error: a create needs a title
  create.mutate({ publishedAt: null })
  // @ts-expect-error: views is read-only
  create.mutate({ title: 'Hi', views: 1 })
  // @ts-expect-error: a polymorphic relationship needs the type
  useMutation('comments', 'create').mutate({ body: 'Hi', subject: '1' })

  const article = useResource('articles', '1', { include: ['author'] }).data!
  const update = useMutation('articles', 'update')
  update.mutate({ id: '1', author: article.author, publishedAt: null })
  update.mutate(changes(article, { ...article, title: 'New' }))
  update.mutate(changes(article, { title: 'New', author: '9' }))
  // @ts-expect-error: a whole resource is no update
  update.mutate({ ...article, title: 'New' })

  useMutation('articles', 'addRelated').mutate({ id: '1', comments: ['2'] })
  useMutation('articles', 'replaceRelated').mutate({ id: '1', author: null })
  // @ts-expect-error: a to-one can only be replaced
  useMutation('articles', 'addRelated').mutate({ id: '1', author: '9' })
  expectTypeOf(useMutation('articles', 'delete').mutateAsync({ id: '1' })).resolves.toBeUndefined()

  hooks.useAtomicMutation().mutate((tx) => {
    const subject = tx.create('videos', { seconds: 1 })
    tx.create('comments', { body: 'Hi', subject })
    // @ts-expect-error: a video is no author
    tx.create('comments', { body: 'Hi', author: subject })
  })
})

test('with no schema, any name compiles and fields are unknown', function useIt() {
  const loose = createHooks(createClient({ baseUrl: '/api' }))
  const row = loose.useCollection('anything', { include: ['a.b'], sort: ['-c'], fields: { anything: ['d'] } })
    .data![0]!
  expectTypeOf(row.whatever).toBeUnknown()
  expectTypeOf(row.id).toBeString()
  loose.useMutation('anything', 'create').mutate({ name: 'x', $raw: { meta: {} } })
})

test('a filter may be typed with an interface', function useIt() {
  interface Search {
    title?: string
    since: Date
  }
  const search: Search = { since: new Date() }
  expectTypeOf(useCollection('articles', { filter: search, params: search }).hasNext).toBeBoolean()
})
