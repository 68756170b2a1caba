import { expect, it } from 'vitest'
import { idsOf } from '../../test/fake-api'
import { mockBlog } from '../../test/mock-blog'

const article = (id, fields) => ({ id, title: 'x', ...fields })
const comment = (id, article) => ({ id, body: 'x', article })

it('fills in inverses from either side, and keeps the order that was given', () => {
  const data = {
    comments: [comment(1, 1), comment(2), comment(3, 1)],
    articles: [article(1, { comments: [3, 2] })],
  }
  const { db } = mockBlog({ data }).api
  expect(idsOf(db.get('articles', '1').comments)).toEqual(['3', '2', '1'])
  expect(db.get('comments', '2').article.id).toBe('1')
})

it.each([
  [{ posts: [] }, 'no type "posts"'],
  [{ articles: {} }, 'data.articles: expected an array'],
  [{ articles: [{ title: 'x' }] }, 'articles.id: expected an id'],
  [{ articles: [{ id: 1 }] }, 'articles:1 has no title'],
  [{ articles: [article(1), article('1')] }, 'articles:1 twice'],
  [{ articles: [article(1, { titel: 'x' })] }, 'no field "titel"'],
  [{ articles: [article(1, { publishedAt: '2024' })] }, 'articles.publishedAt: expected a date'],
  [
    { articles: [article(1, { author: 9 })] },
    'articles:1 has people:9 in author, but there is no such resource',
  ],
  [
    { articles: [article(1, { comments: [1] }), article(2)], comments: [comment(1, 2)] },
    'whose article is articles:2',
  ],
])('refuses the data %j', (data, message) => {
  expect(() => mockBlog({ data })).toThrow(message)
})
