import { waitFor } from '@testing-library/react'
import { describe, expect, onTestFinished, test } from 'vitest'
import { wire } from '../../core/test/wire'
import { heldServer } from './held-server'
import { goOffline, goOnline, NOTHING, openPage } from './offline-app'
import { createOrigin } from './origin'
import { click, mutate } from './writing'

const server = heldServer()

const EDIT = { id: '1', title: 'Edited' }
const CREATED = [{ data: wire('articles:7', { title: 'New' }) }, 201]
const eventually = (check) => waitFor(check, { timeout: 5000 })

async function openTwo(options) {
  const origin = createOrigin({ hasTabs: true })
  return { origin, a: await openPage(origin, options), b: await openPage(origin, options) }
}

test('a frozen tab neither holds a lock nor waits for one, and the tab in use takes over', async () => {
  const { origin, a, b } = await openTwo()
  await goOffline()
  await mutate(a.ui.update, EDIT)
  await mutate(b.ui.update, { id: '1', title: 'Later' })
  expect(a.locks()).toBe(2)
  await click(a.freeze)
  expect(a.locks()).toBe(0)
  await goOnline()
  for (const title of ['Edited', 'Later'])
    expect((await server.answer('PATCH /articles/1')).body.data.attributes).toEqual({ title })
  expect([b.listed(), origin.data.size, a.locks()]).toEqual([NOTHING, 0, 0])
})

describe('a tab that resumes', () => {
  async function freezeWith(write) {
    const tabs = await openTwo()
    await goOffline()
    await write(tabs.a.ui)
    await click(tabs.a.freeze)
    await goOnline()
    return tabs
  }

  test('tells its hook of the result that the other tab got, and knows the real id', async () => {
    const { a } = await freezeWith(({ create }) => mutate(create, { title: 'New' }))
    const { id } = a.ui.state.waiting[0].resource
    await server.answer('POST /articles', ...CREATED)
    await click(a.resume)
    expect([a.ui.create.data, a.listed()]).toMatchObject([{ id: '7', title: 'New' }, NOTHING])
    await mutate(a.ui.update, { id, title: 'Edited' })
    await server.answer('PATCH /articles/7')
    expect(await server.untaken()).toEqual([])
  })

  test('tells its hook of a refusal', async () => {
    const { a } = await freezeWith(({ create }) => mutate(create, { title: '' }))
    const errors = [{ detail: 'is blank', source: { pointer: '/data/attributes/title' } }]
    await (await server.take('POST /articles')).refuse(422, errors)
    await click(a.resume)
    expect([a.ui.create.error.fieldErrors, a.listed().failed]).toEqual([
      { title: ['is blank'] },
      ['create articles'],
    ])
  })

  test('has no conflict with its own save', async () => {
    const { a } = await freezeWith(({ update }) => mutate(update, { ...EDIT, lock: 1 }))
    await server.answer('PATCH /articles/1', { data: wire('articles:1', { lock: 2 }) })
    await click(a.resume)
    await mutate(a.ui.update, { id: '1', title: 'Later', lock: 1 })
    expect((await server.take('PATCH /articles/1')).body.data.attributes.lock).toBe(2)
  })

  test.each([true, false])(
    'with no other tab takes the response to its request (locks: %s)',
    async (hasTabs) => {
      const origin = createOrigin({ hasTabs })
      const page = await openPage(origin)
      await mutate(page.ui.create, { title: 'New' })
      const request = await server.take('POST /articles')
      await click(page.freeze)
      await click(page.resume)
      await request.respond(...CREATED)
      await eventually(() =>
        expect([page.ui.create.data?.id, page.listed(), origin.data.size]).toEqual(['7', NOTHING, 0]),
      )
    },
  )

  test('does not send again what the other tab has taken over', async () => {
    const { a, b } = await openTwo()
    await mutate(a.ui.update, EDIT)
    const first = await server.take('PATCH /articles/1')
    await click(a.freeze)
    const second = await server.take('PATCH /articles/1')
    await click(a.resume)
    await first.drop()
    await second.respond()
    await eventually(() => expect(a.ui.update.isSuccess).toBe(true))
    expect([a.listed(), b.listed(), await server.untaken()]).toEqual([NOTHING, NOTHING, []])
  })
})

describe('a page that enters the back/forward cache', () => {
  const fire = (type) => click(() => window.dispatchEvent(new PageTransitionEvent(type, { persisted: true })))

  test('lets go of its lock, and sends its writes when it is shown again', async () => {
    const page = await openPage(createOrigin({ hasTabs: true }))
    await goOffline()
    await mutate(page.ui.update, EDIT)
    await fire('pagehide')
    await goOnline()
    expect([page.locks(), await server.untaken()]).toEqual([0, []])
    await fire('pageshow')
    await server.answer('PATCH /articles/1')
    expect(page.listed()).toEqual(NOTHING)
  })

  test('first stores what the app saves in its own handler', async () => {
    const origin = createOrigin({ hasTabs: true })
    const page = await openPage(origin)
    await goOffline()
    const save = () => page.ui.update.mutate(EDIT)
    window.addEventListener('pagehide', save)
    onTestFinished(() => window.removeEventListener('pagehide', save))
    await fire('pagehide')
    expect([origin.text(), page.locks()]).toEqual([expect.stringMatching('Edited'), 0])
  })
})
