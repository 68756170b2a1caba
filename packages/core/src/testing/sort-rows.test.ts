import { expect, it } from 'vitest'
import { idsOf } from '../../test/fake-api'
import { mockBlog, mockShop } from '../../test/mock-blog'

it.each([
  [['title'], ['2', '10', '1']],
  [['-id'], ['10', '2', '1']],
  [['publishedAt'], ['2', '1', '10']],
  [['-publishedAt'], ['10', '1', '2']],
  [['author.name'], ['2', '1', '10']],
  [['tags'], ['10', '2', '1']],
  [['tags.name'], ['2', '1', '10']],
  [['-body'], ['1', '2', '10']],
  [
    ['comments', '-title'],
    ['10', '2', '1'],
  ],
])('sorts by %j', async (sort, expected) => {
  expect(idsOf((await mockBlog().client.list('articles', { sort })).data)).toEqual(expected)
})

it.each(['total', 'isPaid'])('sorts %s by value', async (key) => {
  expect(idsOf((await mockShop().client.list('orders', { sort: [key] })).data)).toEqual(['2', '1'])
})
