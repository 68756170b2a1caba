import { expect, test } from 'vitest'
import { failureOf, reply } from '../../test/fake-api'
import { person, presetApi, tag } from '../../test/preset-api'
import { tobyz } from './tobyz'

const api = presetApi(tobyz)

test('an operation names its target by href, as a ref would have it delete the owner', async () => {
  const { client, requests } = api([reply(204)])
  await client.atomic((tx) => {
    tx.removeRelated('articles', { id: '3', tags: ['1'] })
    tx.addRelated('articles', { id: '3', tags: ['2'] })
    tx.replaceRelated('articles', { id: '3', copyEditor: null })
    tx.update('people', { id: '9', firstName: 'Ada' })
    tx.delete('tags', { id: '3?x' })
  })
  expect(requests[0].body['atomic:operations']).toEqual([
    { op: 'remove', href: '/articles/3/relationships/tags', data: [tag('1')] },
    { op: 'add', href: '/articles/3/relationships/tags', data: [tag('2')] },
    { op: 'update', href: '/articles/3/relationships/copyEditor', data: null },
    { op: 'update', href: '/people/9', data: { ...person('9'), attributes: { firstName: 'Ada' } } },
    { op: 'remove', href: '/tags/3%3Fx' },
  ])
})

test('a relationship of a resource that the request creates is refused, as an href holds no lid', async () => {
  const { client } = api([])
  const error = await failureOf(
    client.atomic((tx) => tx.removeRelated('articles', { id: tx.create('articles', {}).id, tags: ['1'] })),
  )
  expect(error.message).toMatch(/not sent.*articles.tags.*in the create/)
})
