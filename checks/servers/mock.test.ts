// Runs the scenarios against the mock, once under each preset. They read their server from the environment when they
// are imported, so each preset imports them anew.

import * as presets from '@sideload/core/presets'
import { createMockApi, type MockApi } from '@sideload/core/testing'
import { describe, vi } from 'vitest'

const scenarios = import.meta.glob('./suite/*.test.ts')

/** The servers that send no linkage unless it is included, where the mock leaves that to its options. */
const LINKS_ONLY = ['dotnet', 'jsonapiResources', 'laravel']

const apis = new Map<string, MockApi>()

vi.stubGlobal('fetch', (url: string, init: RequestInit) => {
  const [, name] = new URL(url).pathname.split('/')
  return apis.get(name!)!.fetch(url, init)
})

describe.each(Object.entries(presets))('%s', async (name, preset) => {
  const baseUrl = `${location.origin}/${name}/api`
  vi.resetModules()
  vi.stubEnv('SIDELOAD_URL', baseUrl)
  vi.stubEnv('SIDELOAD_PRESET', name)

  const { schema } = await import('./suite/server')
  const api = createMockApi({
    ...preset(),
    schema,
    baseUrl,
    linksOnly: LINKS_ONLY.includes(name) || undefined,
    validate: { articles: ({ title }) => ({ title: title.length > 100 && 'is too long' }) },
  })
  apis.set(name, api)
  for (const load of Object.values(scenarios)) await load()
})
