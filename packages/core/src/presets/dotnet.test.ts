import { describe, expect, test } from 'vitest'
import { reply } from '../../test/fake-api'
import { articleWith, presetApi, tag } from '../../test/preset-api'
import { dotnet, elide } from './index'

const [A, B] = ["equals(name,'a&b')", 'has(articles)']

test.each([
  ['a repeated filter is one or()', { params: { filter: [A, B] } }, `filter=or(${A},${B})`],
  [
    'the filters of each scope are joined apart',
    { filter: A, params: { 'filter[articles]': [A, B] } },
    `filter=${A}&filter[articles]=or(${A},${B})`,
  ],
  [
    'legacy filters stay',
    { params: { 'filter[name]': ['a', 'like:b'] } },
    'filter[name]=a&filter[name]=like:b',
  ],
])('%s', async (_, options, query) => {
  const { client, lines } = presetApi(dotnet)([{ data: [] }])
  await client.list('tags', options)
  expect(lines()).toEqual([`GET /tags?${query}`])
})

describe.each([
  ['dotnet', dotnet],
  ['elide', elide],
])('%s resolves the include of a write', (_, preset) => {
  const saved = {
    ...articleWith({ tags: { data: [tag('2')] } }),
    included: [{ ...tag('2'), attributes: { name: 'red' } }],
  }

  test.each([
    ['an update that gets 204', 'update', () => [reply(204), saved]],
    ['a create with its own id that gets 204', 'create', () => [reply(204), saved]],
    ['an update whose response has it, with no more requests', 'update', () => [saved]],
  ])('for %s', async (_, action, answers) => {
    const { client, requests } = presetApi(preset)(answers())
    const { data } = await client[action](
      'articles',
      { id: '1', title: 'New', tags: ['2'] },
      { include: ['tags'] },
    )
    expect([data.tags[0].name, requests.length]).toEqual(['red', answers().length])
  })
})
