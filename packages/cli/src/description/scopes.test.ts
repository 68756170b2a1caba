import { expect, it } from 'vitest'
import { fieldsOf, folderWith, generate, generateWith } from '../../test/command'
import { articlesWith, NUMBER, STRING } from '../../test/descriptions'

it.each([
  ['an $anchor', '#count', { Count: { $anchor: 'count', ...NUMBER } }],
  ['a $dynamicAnchor', '#count', { Count: { $dynamicAnchor: 'count', ...NUMBER } }],
  ['an $id', 'https://a.example/count', { Count: { $id: 'https://a.example/count', ...NUMBER } }],
  ['a relative $id', 'count', { Count: { $id: 'count', ...NUMBER } }],
  [
    'an $anchor below an $id',
    'urn:a:b#n',
    { A: { $id: 'urn:a:b', $defs: { n: { $anchor: 'n', ...NUMBER } } } },
  ],
  [
    'a pointer that starts at the nearest $id',
    'urn:a:b',
    { A: { $id: 'urn:a:b', allOf: [{ $ref: '#/$defs/n' }], $defs: { n: NUMBER } } },
  ],
  [
    'an $id that is relative to another',
    'https://a.example/x/a',
    {
      A: { $id: 'https://a.example/x/a', allOf: [{ $ref: 'b' }] },
      B: { $id: 'https://a.example/x/b', ...NUMBER },
    },
  ],
  ['$self', 'https://a.example/api#/components/schemas/Count', { Count: NUMBER }],
])('follows a $ref to %s', async (name, $ref, schemas) => {
  const $self = name === '$self' ? 'https://a.example/api' : undefined
  const { types, report } = await generate({ ...articlesWith({ views: { $ref } }, schemas), $self })
  expect(fieldsOf(types.articles)).toEqual({ views: 'number' })
  expect(report).not.toContain('Skipped')
})

it('finds an $anchor in a file beside it, whatever its $self is', async () => {
  const folder = folderWith({
    'api.json': { ...articlesWith({ views: { $ref: 'parts.json#count' } }), $self: 'https://a.example/api' },
    'parts.json': { $defs: { Count: { $anchor: 'count', ...NUMBER } } },
  })
  expect(fieldsOf((await generateWith(['api.json'], folder)).types.articles)).toEqual({ views: 'number' })
})

it('takes no $anchor from an example', async () => {
  const schemas = {
    Count: { $anchor: 'count', ...NUMBER },
    Other: { examples: [{ $anchor: 'count', ...STRING }] },
  }
  const { types } = await generate(articlesWith({ views: { $ref: '#count' } }, schemas))
  expect(fieldsOf(types.articles)).toEqual({ views: 'number' })
})

it('reads a $dynamicRef as its default, and says so', async () => {
  const schemas = { Count: { $dynamicAnchor: 'count', ...NUMBER } }
  const { types, report } = await generate(articlesWith({ views: { $dynamicRef: '#count' } }, schemas))
  expect(fieldsOf(types.articles)).toEqual({ views: 'number' })
  expect(report).toContain('A $dynamicRef is read as its default: #count')
})
