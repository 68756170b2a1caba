import { expect, test } from 'vitest'
import { model } from '../../test/store-writes'
import { ref, wire } from '../../test/wire'
import { linkageAfter } from './inverses'

const toLinkage = (keys) => (Array.isArray(keys) ? keys.map(ref) : keys && ref(keys))

// prettier-ignore
test.each([
  ['addRelated', 'articles:1', { tags: ['tags:a', 'tags:b', 'tags:b'] }, 'articles:1', 'tags', ['tags:a'], ['tags:a', 'tags:b']],
  ['removeRelated', 'articles:1', { tags: ['tags:a'] }, 'articles:1', 'tags', ['tags:a', 'tags:b', 'tags:a'], ['tags:b']],
  ['addRelated', 'articles:1', { tags: ['tags:a'] }, 'tags:a', 'articles', [], ['articles:1']],
  ['addRelated', 'articles:1', { tags: ['tags:a'] }, 'tags:b', 'articles', ['articles:1'], ['articles:1']],
  ['replaceRelated', 'articles:1', { tags: ['tags:a'] }, 'tags:b', 'articles', ['articles:1'], []],
  ['addRelated', 'articles:1', { tags: ['tags:a'] }, 'articles:2', 'tags', ['tags:a'], ['tags:a']],
  ['addRelated', 'people:1', { articles: ['articles:1'] }, 'people:2', 'articles', ['articles:1'], []],
  ['addRelated', 'people:1', { articles: ['articles:1'] }, 'articles:1', 'author', 'people:2', 'people:1'],
  ['removeRelated', 'people:1', { articles: ['articles:1'] }, 'articles:1', 'author', 'people:2', 'people:2'],
  ['update', 'comments:1', { author: 'people:1' }, 'people:1', 'articles', [], []],
  ['delete', 'people:1', undefined, 'comments:1', 'author', 'people:1', null],
  ['delete', 'tags:1', undefined, 'comments:1', 'author', 'people:1', 'people:1'],
])('%s of %s with %j, as %s sees it in %s, once or twice', (action, subject, written, holder, key, before, after) => {
  const operation = { action, resource: wire(subject, undefined, written) }
  const apply = (linkage) => linkageAfter(model, operation, ref(holder), key, linkage)
  expect(apply(toLinkage(before))).toEqual(toLinkage(after))
  expect(apply(toLinkage(after))).toEqual(toLinkage(after))
})

test('linkage that is paginated does not unlink those that it leaves out', () => {
  const relationships = { tags: { data: [ref('tags:a')], links: { next: '/more' } } }
  const operation = { action: 'update', resource: { ...ref('articles:1'), relationships } }
  const linkage = [ref('articles:1')]
  expect(linkageAfter(model, operation, ref('tags:b'), 'articles', linkage)).toBe(linkage)
})
