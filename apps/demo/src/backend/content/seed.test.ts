import { expect, test } from 'vitest'
import { seed } from './seed'

const { articles, comments } = seed()
const distinct = (values) => new Set(values).size

test('there are 1,200 articles and 16 plans, and no two have the same title', () => {
  expect(distinct(articles.map(({ title }) => title))).toBe(1216)
})

test('no summary repeats in the first nine pages', () => {
  expect(distinct(articles.slice(0, 180).map(({ summary }) => summary))).toBe(180)
})

test('no article has the same comment twice', () => {
  expect(distinct(comments.map(({ article, body }) => `${article} ${body}`))).toBe(comments.length)
})

test('no text has a gap left in it', () => {
  expect(JSON.stringify([articles, comments])).not.toMatch(/%|undefined/)
})
