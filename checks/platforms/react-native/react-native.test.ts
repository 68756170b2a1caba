import { readFileSync } from 'node:fs'
import { join } from 'node:path'
import { runInContext, Script } from 'node:vm'
import { beforeAll, describe, expect, it } from 'vitest'
import { app as folder, runInApp } from '../installed-app'
import { startDevice } from './device'
import { startStrictServer } from './strict-server'

const HERMESC =
  { darwin: 'osx-bin/hermesc', win32: 'win64-bin/hermesc.exe' }[process.platform] ?? 'linux64-bin/hermesc'

const FIRST_PAGE = ['a+b & c=d? (Zoë)', 'Crash (Zoë)']
const SECOND_PAGE = ['Lag (Zoë)', 'Typo in 日本語 🙈 (Zoë)']

let bundle: Script

beforeAll(async () => {
  const metro = 'metro build index.tsx --platform android --minify false --max-workers 1 --out bundle.js'
  await runInApp('npx', metro.split(' '))
  bundle = new Script(readFileSync(join(folder, 'bundle.js'), 'utf8'), { filename: 'bundle.js' })
})

async function start(options?: { maxAge: number }) {
  const server = await startStrictServer(options)
  const storage = new Map<string, string>()
  return { ...server, storage, ...startDevice(bundle, { ...server, storage }) }
}

const titles = ({ data }) => data.map(({ title }) => title)

it('type-checks with the types of React Native in place of the DOM', () => runInApp('npx', ['tsc']))

it('compiles to Hermes bytecode', async () => {
  const hermesc = join(folder, 'node_modules/hermes-compiler/hermesc', HERMESC)
  await runInApp(hermesc, ['-O', '-w', '-emit-binary', '-out', 'bundle.hbc', 'bundle.js'])
  expect(readFileSync(join(folder, 'bundle.hbc')).includes('application/vnd.api+json')).toBe(true)
})

it('has the polyfills of React Native, and nothing that Hermes lacks', async () => {
  const { app } = await start()
  const typeOf = (code: string) => runInContext(`typeof ${code}`, app)
  const absent = [
    'TextDecoder',
    'structuredClone',
    'crypto',
    'FinalizationRegistry',
    'ReadableStream',
    'Buffer',
  ]
  const absentMembers = ['[].toSorted', 'AbortSignal.timeout', 'new AbortController().signal.throwIfAborted']
  expect([...absent, ...absentMembers].filter((code) => typeOf(code) !== 'undefined')).toEqual([])
  expect(app.fetch.polyfill).toBe(true)
  expect(Object.getOwnPropertyDescriptor(app.URL.prototype, 'pathname')).toMatchObject({ set: undefined })
})

describe('the client', () => {
  it('reads a resource', async () => {
    const { app, sent } = await start()
    const { data } = await app.client.get('issues', '3', { include: ['owner'] })
    expect([data.title, data.owner.name, data.openedAt.toISOString()]).toEqual([
      'Typo in 日本語 🙈',
      'Zoë',
      '2025-01-03T00:00:00.000Z',
    ])
    expect(sent).toEqual(['GET /v1/issues/3?include=owner'])
  })

  it.each(['a+b & c=d?', 'Typo in 日本語 🙈'])('filters by %s', async (title) => {
    const { app } = await start()
    expect(titles(await app.client.list('issues', { filter: { title } }))).toEqual([title])
  })

  it('follows the link to the next page', async () => {
    const { app } = await start()
    const first = await app.client.list('issues', { sort: ['-openedAt'], page: { size: 2 } })
    expect(titles(await first.next())).toEqual(['Lag', 'Crash'])
  })

  it('creates, updates, links and deletes', async () => {
    const { app, api, sent } = await start()
    await app.client.create('issues', { title: 'Née', openedAt: runInContext('new Date(0)', app) })
    await app.client.update('issues', { id: '5', owner: '1' })
    await app.client.addRelated('issues', { id: '5', watchers: ['1'] })
    await app.client.delete('issues', { id: '1' })
    expect(api.db.get('issues', '5')).toMatchObject({
      title: 'Née',
      owner: { id: '1' },
      watchers: [{ id: '1' }],
    })
    expect(sent).toEqual([
      'POST /v1/issues',
      'PATCH /v1/issues/5',
      'POST /v1/issues/5/relationships/watchers',
      'DELETE /v1/issues/1',
    ])
  })

  it('gives the field errors of a refusal', async () => {
    const { app } = await start()
    const saving = app.client.update('issues', { id: '1', title: '' })
    await expect(saving).rejects.toMatchObject({ status: 422, fieldErrors: { title: ['is blank'] } })
  })

  it('stops a request that is aborted', async () => {
    const { app, api } = await start()
    const controller = new app.AbortController()
    api.setDelay(() => new Promise(() => controller.abort()))
    const reading = app.client.list('issues', { signal: controller.signal })
    await expect(reading).rejects.toMatchObject({ name: 'AbortError' })
  })
})

describe('the hooks', () => {
  async function mount(options?: { maxAge: number }) {
    const device = await start(options)
    const rows = () => device.app.screen?.rows
    device.app.mount()
    await expect.poll(rows).toEqual(FIRST_PAGE)
    return { ...device, rows }
  }

  it('load a list and its next page', async () => {
    const { app, rows } = await mount()
    await app.screen.more()
    await expect.poll(rows).toEqual([...FIRST_PAGE, ...SECOND_PAGE])
  })

  it('put a created row where the server sorts it', async () => {
    const { app, rows } = await mount()
    await app.screen.create('Bug')
    await expect.poll(rows).toEqual([FIRST_PAGE[0], 'Bug (Zoë)'])
  })

  it('read past the HTTP cache after a write', async () => {
    const { app, rows } = await mount({ maxAge: 600 })
    await app.screen.retitle('1', 'Zero division')
    await expect.poll(rows).toEqual([FIRST_PAGE[0], 'Lag (Zoë)'])
  })

  it('hold a write while NetInfo says offline', async () => {
    const { app, api, rows, sent, setConnected } = await mount()
    setConnected(false)
    const saving = app.screen.retitle('1', 'Crash on start')
    await expect.poll(rows).toContain('Crash on start (Zoë) …')
    // A write that did not wait would be sent before this read is answered.
    await app.client.get('people', '1')
    expect(sent).not.toContain('PATCH /v1/issues/1')
    setConnected(true)
    await saving
    expect(api.db.get('issues', '1')?.title).toBe('Crash on start')
  })

  it('refetch when the app comes back to the front', async () => {
    const { api, rows, setAppState } = await mount()
    setAppState('background')
    api.db.update('people', { id: '1', name: 'Zed' })
    setAppState('active')
    await expect.poll(rows).toContain('Crash (Zed)')
  })

  it('open from AsyncStorage with no network', async () => {
    const { app, apiUrl, storage, stop } = await mount()
    await app.screen.retitle('1', 'Crash on start')
    await expect.poll(() => [...storage.values()].join()).toContain('Crash on start')
    stop()

    const restarted = startDevice(bundle, { apiUrl, storage, isConnected: false })
    restarted.app.mount()
    await expect.poll(() => restarted.app.screen?.rows).toEqual([FIRST_PAGE[0], 'Crash on start (Zoë)'])
    expect(restarted.sent).toEqual([])
  })

  it('send a write from the outbox after two restarts, of which the first is offline', async () => {
    const { app, apiUrl, storage, stop, setConnected } = await mount()
    await app.openOutbox('zoe')
    setConnected(false)
    void app.screen.create('Bug')
    await expect.poll(() => [...storage.values()].join()).toContain('Bug')
    stop()

    const offline = startDevice(bundle, { apiUrl, storage, isConnected: false })
    const outbox = await offline.app.openOutbox('zoe')
    await outbox.ready
    expect(outbox.getState().waiting).toHaveLength(1)
    offline.stop()

    const online = startDevice(bundle, { apiUrl, storage })
    await online.app.openOutbox('zoe')
    await expect.poll(() => [...storage.keys()].join()).not.toContain('sideload-outbox')
    expect([offline.sent, online.sent]).toEqual([[], ['POST /v1/issues']])
  })
})
