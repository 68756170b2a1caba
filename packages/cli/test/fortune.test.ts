import { createClient } from '@sideload/core'
import { afterAll, beforeAll, expect, it } from 'vitest'
import { startFortune } from '../../core/test/fortune'
import { fieldsOf, generateWith } from './command'

let fortune
beforeAll(async () => {
  fortune = await startFortune({
    person: [{ id: 'p1', name: 'Ada' }, { id: 'p2' }],
    tag: [{ id: 't1', name: 'Engines' }],
    article: [
      { id: 'a1', title: 'Notes', body: 'Long', publishedAt: new Date(0), author: 'p1', tags: ['t1'] },
      { id: 'a2', title: 'Draft' },
    ],
    comment: [{ id: 'c1', body: 'Fine', article: 'a1', author: 'p2' }],
  })
})
afterAll(() => fortune.stop())

it.each(['', '/articles', '/tags', '/people/p2'])('finds the whole API from the URL "%s"', async (path) => {
  const { types, keys, report } = await generateWith([fortune.baseUrl + path])
  expect(Object.keys(types)).toEqual(['articles', 'comments', 'people', 'tags'])
  expect(fieldsOf(types.articles)).toEqual({
    title: 'string',
    body: 'string nullable',
    publishedAt: 'date nullable',
    author: 'toOne people',
    comments: 'toMany comments',
    tags: 'toMany tags',
  })
  expect(keys).toBe('kebab')
  expect(report).toContain(`baseUrl: '${fortune.baseUrl}'`)
})

it('reads every type and relationship of the server under strict, with no warning', async () => {
  const { types, schema, keys } = await generateWith([`${fortune.baseUrl}/articles`])
  const entries = []
  const log = (entry) => entries.push(entry)
  const client = createClient({ baseUrl: fortune.baseUrl, schema, keys, strict: true, log })

  const lists = {}
  for (const [type, { relationships }] of Object.entries(types))
    lists[type] = (await client.list(type, { include: Object.keys(relationships) })).data

  expect(lists.articles.find(({ id }) => id === 'a1')).toMatchObject({
    publishedAt: new Date(0),
    author: { name: 'Ada' },
    tags: [{ name: 'Engines' }],
  })
  expect(lists.comments[0].author).toMatchObject({ id: 'p2', name: null })
  expect(entries.filter(({ level }) => level !== 'debug')).toEqual([])
})
