import { expect, test } from 'vitest'
import { failureOf, reply } from '../../test/fake-api'
import { presetApi } from '../../test/preset-api'
import * as presets from './index'

const WITH_ATOMIC = ['tobyz', 'dotnet', 'elide']

test.each(Object.keys(presets))(
  '%s sends an atomic request only if its server can keep the promise',
  async (name) => {
    const { client, requests } = presetApi(presets[name])(() => reply(204))
    const sending = client.atomic((tx) => tx.delete('tags', { id: '1' }))
    if (WITH_ATOMIC.includes(name)) await sending
    else expect((await failureOf(sending)).message).toMatch(/not sent/)
    expect(requests).toHaveLength(WITH_ATOMIC.includes(name) ? 1 : 0)
  },
)

test.each([
  ['django', 'filter[id.in]=a"b,c\'d\\'],
  ['jsonapiResources', 'filter[id]="a""b",c\'d\\'],
  ['graphiti', 'filter[id][]=a"b&filter[id][]=c\'d\\&stats[total]=count'],
  ['tobyz', 'filter[id][]=a"b&filter[id][]=c\'d\\'],
  ['laravel', 'filter[id][]=a"b&filter[id][]=c\'d\\'],
  ['nest', 'fields[target]=id,name&filter[id][in]=a"b,c\'d\\'],
  ['dotnet', "filter=any(id,'a\"b','c''d\\')"],
  ['elide', "filter=id=in=('a\"b','c\\'d\\\\')&page[totals]="],
  [
    'drupal',
    ['[path]=id', '[operator]=IN', '[value][]=a"b', "[value][]=c'd\\"]
      .map((part) => `filter[sideload-ids][condition]${part}`)
      .join('&'),
  ],
])('%s asks for ids with quotes in them as text', async (name, query) => {
  const { client, lines } = presetApi(presets[name])([{ data: [] }])
  await client.getMany('tags', ['a"b', "c'd\\"])
  expect(lines().map((line) => line.split('?')[1])).toEqual([query])
})

test.each(['jsonapiResources', 'laravel'])(
  '%s has dashes in its routes, whatever the keys are',
  async (name) => {
    const { client, lines } = presetApi(presets[name])([{ data: [] }, { data: null }], { keys: 'snake' })
    await client.list('artProjects')
    await client.related('articles', '1', 'copyEditor')
    expect(lines()).toEqual(['GET /art-projects', 'GET /articles/1/copy-editor'])
  },
)

test.each(['django', 'drupal'])(
  '%s refuses to filter or sort a relationship, which it would ignore',
  async (name) => {
    const { client, requests } = presetApi(presets[name])([{ data: [] }])
    for (const options of [{ sort: ['name'] }, { filter: { name: 'x' } }]) {
      const { message } = await failureOf(client.related('articles', '1', 'tags', options))
      expect(message).toMatch(/^related articles.tags was not sent.*list/)
    }
    await client.related('articles', '1', 'tags', { sort: ['name'], path: 'own/{id}' })
    expect(requests).toHaveLength(1)
  },
)

test('drupal finds a bundle below its entity type', async () => {
  const { client, lines } = presetApi(presets.drupal)([{ data: [] }], { schema: undefined })
  await client.related('node--article', 'a', 'fieldTags')
  expect(lines()).toEqual(['GET /node/article/a/field_tags'])
})
