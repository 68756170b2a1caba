import { expect, it } from 'vitest'
import { idsOf } from '../../../test/fake-api'
import { mockBlog, mockShop } from '../../../test/mock-blog'
import { places } from '../../../test/thrown'

it.each([
  [{ id: ['10', '1'] }, ['1', '10']],
  [{ title: ['Cedar', 'birch'] }, ['1', '10']],
  [{ title: 'Ash, Elm' }, ['2']],
  [{ title: 'cedar' }, []],
  [{ title: { contains: 'CED' } }, ['1']],
  [{ author: '2' }, ['2']],
  [{ author: null }, ['10']],
  [{ author: { ne: '2' } }, ['1', '10']],
  [{ tags: '2' }, ['1', '2']],
  [{ tags: '2', author: '1' }, ['1']],
  [{ 'comments.author.name': 'ada' }, ['1']],
  [{ 'author.id': '1' }, ['1']],
  [{ publishedAt: new Date('2024-01-01') }, ['2']],
  [{ publishedAt: { ne: null } }, ['1', '2']],
  [{ publishedAt: { gte: '2024-01-01', lt: '2024-03-01' } }, ['2']],
  [{ publishedAt: { gt: '2024-01-01', lte: '2024-03-01' } }, ['1']],
])('filters articles by %j', async (filter, expected) => {
  expect(idsOf((await mockBlog().client.list('articles', { filter })).data)).toEqual(expected)
})

it.each([
  [{ total: '3.50' }, ['2']],
  [{ total: { gt: 4 } }, ['1']],
  [{ isPaid: false }, ['2']],
  [{ shippedAt: 5 }, ['1']],
  [{ shippedAt: new Date(5000) }, ['1']],
  [{ notes: 'gift' }, ['2']],
  [{ 'items.amount': 5 }, ['1']],
])('filters orders by %j', async (filter, expected) => {
  expect(idsOf((await mockShop().client.list('orders', { filter })).data)).toEqual(expected)
})

it('runs custom filters, which may replace a built-in one', async () => {
  const articles = {
    search: ({ author }, text, db) => db.get('people', author?.id)?.name === text,
    publishedAt: ({ publishedAt }, month) => publishedAt?.getUTCMonth() === Number(month),
  }
  const { client } = mockBlog({ filters: { articles } })
  expect(idsOf((await client.list('articles', { filter: { search: 'ada' } })).data)).toEqual(['2'])
  expect(idsOf((await client.list('articles', { filter: { publishedAt: 2 } })).data)).toEqual(['1'])
  await expect(client.list('articles', { filter: { search: { lt: 1 } } })).rejects.toThrow(
    'no further brackets',
  )
})

it('refuses every unknown filter, operator and value at once', async () => {
  const names = [
    'filter[totl]',
    'filter[total][like]',
    'filter[is_paid]',
    'filter[shipped_at][lt]',
    'filter[notes.id]',
    'filter[toString]',
  ]
  const answer = await mockShop().send('GET', `/sales/orders?${names.map((name) => `${name}=x`).join('&')}`)
  expect(places(answer)).toEqual(names.map((name) => `400 ${name}`))
})
