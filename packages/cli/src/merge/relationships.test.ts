import { expect, it } from 'vitest'
import { fieldsOf, generate } from '../../test/command'
import {
  answering,
  arrayOf,
  identifier,
  listing,
  many,
  object,
  one,
  openApi,
  resource,
  STRING,
  taking,
} from '../../test/descriptions'

const post = (relationships) => resource('posts', {}, relationships)

/** Generates an API of posts, people and tags. `paths` may replace the route of posts. */
async function postsWith(relationships, paths = {}, ...samples) {
  const others = { '/people': listing(resource('people')), '/tags': listing(resource('tags')) }
  const generated = await generate(
    openApi({ '/posts': listing(post(relationships)), ...others, ...paths }),
    ...samples,
  )
  return { ...generated, fields: fieldsOf(generated.types.posts) }
}

it('finds one target, several or none, and declares a target that has no fields', async () => {
  const { fields, types, report } = await postsWith({
    author: object({ data: { oneOf: [identifier('people'), { type: 'null' }] } }),
    subjects: many({ enum: ['tags', 'people'] }),
    shop: one('shops'),
    owner: one(STRING),
  })
  expect(fields).toEqual({
    author: 'toOne people',
    subjects: 'toMany people tags',
    shop: 'toOne shops',
    owner: 'toOne',
  })
  expect(types.shops).toEqual({})
  expect(report).toContain('Declared with no target, as no input names one: posts.owner')
})

it('takes a target from the related route, or else from a request', async () => {
  const relationships = { author: object({ links: {} }), labels: many(STRING) }
  const { fields } = await postsWith(relationships, {
    '/posts/{id}/author': { get: answering(resource('people')) },
    '/posts/{id}/relationships/labels': { post: taking(arrayOf(identifier('tags'))) },
  })
  expect(fields).toEqual({ author: 'toOne people', labels: 'toMany tags' })
})

it('takes a target from an example or a description, unless all relationships have the same', async () => {
  const example = (type) => ({ ...STRING, example: type })
  const told = await postsWith({
    author: one(example('people')),
    labels: many({ description: 'Always `tags`' }),
  })
  expect(told.fields).toEqual({ author: 'toOne people', labels: 'toMany tags' })
  const copied = await postsWith({ author: one(example('tags')), editor: one(example('tags')) })
  expect(copied.fields).toEqual({ author: 'toOne', editor: 'toOne' })
})

it("mends a target that is only the relationship's name", async () => {
  const read = { person: one('person'), writer: one('writer') }
  const create = post({ person: one(STRING), writer: one('people') })
  const { fields, types } = await postsWith(read, {
    '/posts': { ...listing(post(read)), post: taking(create) },
  })
  expect(fields).toEqual({ person: 'toOne people', writer: 'toOne people' })
  expect(Object.keys(types)).toEqual(['people', 'posts', 'tags'])
})

it('doubts a description in which no relationship is a list, or all are', async () => {
  expect((await postsWith({ tags: one('tags') })).fields).toEqual({ tags: 'toMany tags' })
  expect((await postsWith({ tags: one('tags'), fans: many('people') })).fields.tags).toBe('toOne tags')
  const linkage = { '/posts/{id}/relationships/author': { get: answering(identifier('people')) } }
  expect((await postsWith({ author: many('people') }, linkage)).fields).toEqual({ author: 'toOne people' })
})

it('is read-only if neither a create nor its own route can write it', async () => {
  const read = { author: one('people'), tags: many('tags'), fans: many('people') }
  const { fields } = await postsWith(read, {
    '/posts': { ...listing(post(read)), post: taking(post({ author: one('people') })) },
    '/posts/{id}/relationships/tags': { post: taking(arrayOf(identifier('tags'))) },
  })
  expect(fields).toEqual({ author: 'toOne people', tags: 'toMany tags', fans: 'toMany people readOnly' })
})

it('lets samples give targets, and correct one or many', async () => {
  const relationships = {
    owner: { data: { type: 'people', id: '1' } },
    crew: { data: [{ type: 'people', id: '1' }] },
    cover: { data: [] },
  }
  const described = { owner: one(STRING), crew: one('people'), cover: one('tags'), fans: many('people') }
  const { fields } = await postsWith(described, {}, { data: { type: 'posts', id: '1', relationships } })
  expect(fields).toMatchObject({ owner: 'toOne people', crew: 'toMany people', cover: 'toOne tags' })
})

it('keeps the relationship where an attribute has its name', async () => {
  const { types, report } = await generate(
    openApi({ '/posts': listing(resource('posts', { next: STRING }, { next: one('posts') })) }),
  )
  expect(fieldsOf(types.posts)).toEqual({ next: 'toOne posts' })
  expect(report).toContain('is in $raw: posts.next')
})

it('suggests an inverse where there is one way back, and declares none', async () => {
  const { file, report, types } = await postsWith(
    { tags: many('tags'), author: one('people'), editor: one('people') },
    {
      '/tags': listing(resource('tags', {}, { tagged_posts: many('posts') })),
      '/people': listing(resource('people', {}, { posts: many('posts') })),
    },
  )
  expect(file.match(/\w+: .* \/\/ .*/g)).toEqual([
    "tags: toMany('tags'), // Perhaps { inverse: 'taggedPosts' }",
    "taggedPosts: toMany('posts'), // Perhaps { inverse: 'tags' }",
  ])
  expect(report).toContain('posts.tags and tags.taggedPosts')
  expect(types.posts.relationships.tags.options).toEqual({})
})
