import { deserialize } from '@sideload/core'
import { expect, it } from 'vitest'
import { keyFormatter } from '../../core/src/schema/keys'
import { compileShapes } from '../../core/src/schema/shapes'
import { corpusBytes, corpusFiles, corpusJson, describeCorpus } from '../../core/test/corpus'
import { folderWith, generate, generateWith } from './command'
import { typeErrorsOf } from './compiler'
import { harOf } from './descriptions'

/** Reads a document under `strict`, and gives the warnings. */
function warningsOf(document, { schema, keys }) {
  const warnings = []
  deserialize(document, { schema, keys, strict: true, log: (entry) => warnings.push(entry) })
  return warnings
}

describeCorpus('public descriptions', () => {
  const expectations = Object.entries(corpusJson('descriptions/expected.json'))
  const generateFrom = (name) =>
    generateWith([name, '--verbose'], folderWith({ [name]: corpusBytes(`descriptions/${name}`) }))

  it.each(expectations)('%s gives the labelled types, routes and fields', async (name, expected) => {
    const { schema, keys, report } = await generateFrom(name)
    const shapes = compileShapes(schema, keyFormatter(keys))
    const described = [...shapes.values()].filter(({ byKey }) => byKey.size > 0)
    expect(described.length).toBeGreaterThanOrEqual(expected.typeCount * 0.95)

    const base = new URL(/baseUrl: '(.*?)'/.exec(report)[1], 'http://example').pathname.replace(/\/$/, '')
    for (const [type, { path, attributes, relationships }] of Object.entries(expected.types)) {
      const { byKey, path: ownPath = type } = shapes.get(type)
      // A label is below the description's server URL, if it has one, and may end in the resource's id.
      expect([`/${ownPath}`, `${base}/${ownPath}`]).toContain(path.replace(/\/\{\w+\}$/, ''))
      for (const [key, kind] of Object.entries(attributes)) expect(byKey.get(key).codec.kind, key).toBe(kind)
      for (const [key, { many, targets }] of Object.entries(relationships)) {
        expect(byKey.get(key).many, key).toBe(many)
        if (targets.length > 0) expect(byKey.get(key).targets.toSorted(), key).toEqual(targets)
      }
    }
  })

  it(
    'gives files that compile under strict, and types a hook by the largest',
    { timeout: 180_000 },
    async () => {
      const modules = {}
      for (const [name] of expectations) modules[`${name}.ts`] = (await generateFrom(name)).file
      modules['hook.ts'] = `
      import { createClient } from '@sideload/core'
      import { createHooks } from '@sideload/react'
      import { keys, schema } from './klaviyo.json.js'

      const { useCollection } = createHooks(createClient({ baseUrl: '/', schema, keys }))
      const lists = useCollection('list', { include: ['tags', 'flowTriggers.tags'], sort: ['-created'] })
      export const created: Date | null | undefined = lists.data?.[0]?.flowTriggers[0]?.created
      // @ts-expect-error A list has no such relationship.
      useCollection('list', { include: ['tag'] })`
      expect(typeErrorsOf(modules)).toEqual([])
    },
  )
})

describeCorpus('small inputs with the traits of real ones', () => {
  it.each([
    ['elide-back-reference.json', "club: toOne('club')"],
    ['post-to-related.har empty-list.har', "lockers: toMany('lockers')"],
    ['list-below-parent.json', 'list and create at clubs/{clubId}/lockers'],
    ['put-update.json', 'updates are PUT'],
    ['include-enum.json', 'owner: toOne()'],
    ['subtype-from-allof.yaml', 'city: attr.string({ optional: true }),\n    },\n  },\n  orders'],
    ['laravel-links-only.json', "club: toOne('clubs')"],
    ['laravel-links-only.json', 'openedAt: attr.date('],
    ['graphiti-schema.json', 'code: attr.string('],
  ])('%s gives %j', async (names, text) => {
    const { file } = await generate(...names.split(' ').map((name) => corpusBytes(`small/${name}`)))
    expect(file).toContain(text)
    expect(file).not.toContain('subtypes')
  })
})

function recordingOf(server) {
  const lines = corpusBytes(`exchanges/${server}.jsonl`).toString().trim().split('\n')
  const exchanges = lines.map((line) => JSON.parse(line))
  const har = harOf(...exchanges.map(({ url, response, status, method }) => [url, response, status, method]))
  return { exchanges, har }
}

describeCorpus('public responses', () => {
  const documents = corpusFiles('servers')
    .map((name) => [name, corpusJson(`servers/${name}`)])
    .filter(([, { data }]) => data)

  it.each(documents)('%s gives a schema that reads it under strict', async (_, document) => {
    expect(warningsOf(document, await generate(document))).toEqual([])
  })

  it.each([
    ['django', 'django'],
    ['drupal', 'drupal'],
    ['graphiti', 'graphiti'],
    ['jsonapi-resources', 'jsonapiResources'],
    ['laravel', 'laravel'],
    ['tobyz', undefined],
  ])('a recording of %s names the preset %s', async (server, preset) => {
    const { report } = await generate(recordingOf(server).har)
    expect(/createClient\(\{ \.\.\.(\w+)/.exec(report)?.[1]).toBe(preset)
  })

  it.each(['django', 'graphiti', 'jsonapi-resources', 'tobyz'])(
    'a recording of %s gives a schema that reads all of it under strict',
    async (server) => {
      const { exchanges, har } = recordingOf(server)
      const generated = await generate(har)
      expect(generated.types.articles.relationships.author.targets).toEqual(['people'])
      for (const { response } of exchanges.filter(({ response }) => response?.data))
        expect(warningsOf(response, generated)).toEqual([])
    },
  )
})
