import { attr, createClient, defineSchema, toMany, toOne, type ClientOptions } from '@sideload/core'
import * as presets from '@sideload/core/presets'
import { createHooks } from '@sideload/react'
import { createForms } from '@sideload/react/forms'
import { isAbsolute, parse } from 'node:path'

/** What a server must have. It also filters articles by `section`, and refuses a title of over 100 characters. */
export const schema = defineSchema({
  articles: {
    attributes: {
      title: attr.string(),
      section: attr.string(),
      publishedAt: attr.date({ nullable: true }),
    },
    relationships: {
      author: toOne('people', { inverse: 'articles' }),
      copyEditor: toOne('people'),
      comments: toMany('comments', { inverse: 'article' }),
      tags: toMany('tags', { inverse: 'articles' }),
    },
  },
  people: { attributes: { firstName: attr.string() }, relationships: { articles: toMany('articles') } },
  comments: {
    attributes: { body: attr.string() },
    relationships: { article: toOne('articles'), author: toOne('people') },
  },
  tags: { attributes: { name: attr.string() }, relationships: { articles: toMany('articles') } },
})

const { SIDELOAD_URL: baseUrl, SIDELOAD_PRESET: name } = process.env
if (!baseUrl || !name) throw new Error('Expected SIDELOAD_URL and SIDELOAD_PRESET: run npm run test:servers')

/** ActiveModelSerializers only writes bodies, so it has no preset. The app in this folder needs no more than this. */
const rails = (): presets.Preset => ({ keys: 'kebab', atomic: false })

/** A preset's name, or the absolute path of a module whose default export gives one. */
async function load(name: string): Promise<presets.Preset> {
  const known: Record<string, () => presets.Preset> = { ...presets, rails }
  if (Object.hasOwn(known, name)) return known[name]!()
  if (isAbsolute(name)) return (await import(name)).default()
  throw new Error(
    `Expected a module's absolute path or one of ${Object.keys(known).join(', ')}, got "${name}"`,
  )
}

export const preset = await load(name)

/**
 * Whether the server is one of these. A module counts by its file's name.
 * A scenario names the presets that refuse it, so that no other may.
 */
export const isServer = (...names: string[]): boolean => names.includes(parse(name).name)

export function pageOf(length: number): object {
  return isServer('fortune', 'tobyz', 'drupal') ? { limit: length } : { size: length }
}

export function sectionFilter(section: string): string | object {
  if (isServer('dotnet')) return `equals(section,'${section}')`
  return isServer('elide') ? `section==${section}` : { section }
}

/** A client with its hooks, and the method and URL of each request that it has sent. */
export function connect(options: Partial<Omit<ClientOptions, 'schema'>> = {}) {
  const sent: string[] = []
  const client = createClient({
    ...preset,
    baseUrl: baseUrl!,
    schema,
    strict: true,
    fetch(url, init) {
      sent.push(`${init.method} ${url}`)
      return fetch(url, init)
    },
    ...options,
  })
  return { client, sent, ...createHooks(client), ...createForms(client) }
}
