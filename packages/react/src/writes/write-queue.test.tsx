import { describe, expect, test } from 'vitest'
import { heldServer } from '../../test/held-server'
import { titles } from '../../test/screen'
import { byAda, click, mutate, openBlog, setOnline } from '../../test/writing'

const server = heldServer()
const openWrites = async () => (await server.untaken()).filter((line) => !line.startsWith('GET'))

test('writes to one resource go in order, one at a time, whichever hook made them', async () => {
  const { ui } = await openBlog(server)
  await click(() => {
    ui.update.mutate({ id: '1', title: 'New' })
    ui.add.mutate({ id: '1', tags: ['3'] })
    ui.remove.mutate({ id: '1' })
  })
  for (const line of ['PATCH /articles/1', 'POST /articles/1/relationships/tags', 'DELETE /articles/1']) {
    expect(await server.untaken()).toEqual([line])
    await server.answer(line)
  }
})

describe('at most 16 writes are open', () => {
  async function editTwenty(options, appOptions) {
    const { ui } = await openBlog(server, { invalidate: false, ...options }, appOptions)
    await click(() => {
      for (let id = 1; id <= 20; id++) ui.update.mutate({ id: String(id), title: 'Edited' })
    })
    const open = []
    while (open.length < 16) open.push(await server.take(/PATCH/))
    return { ui, open }
  }

  test('and the others follow in order', async () => {
    const { ui, open } = await editTwenty()
    await mutate(ui.update, { id: '1', title: 'Again' })
    expect(await openWrites()).toEqual([])
    await open[0].respond()
    await open[1].refuse()
    expect(await openWrites()).toEqual(['PATCH /articles/17', 'PATCH /articles/18'])
  })

  test('not counting one that waits for its next try', async () => {
    const { open } = await editTwenty({ retry: 1, retryDelay: 60_000 })
    await open[0].refuse(503)
    expect(await openWrites()).toEqual(['PATCH /articles/17'])
  })
})

test('the response to one write does not hide the next', async () => {
  const { ui } = await openBlog(server)
  await mutate(ui.update, { id: '1', title: 'First' })
  await mutate(ui.update, { id: '1', title: 'Second' })
  await server.answer('PATCH /articles/1', { data: byAda(1, { title: 'First' }) })
  expect([ui.detail.data.title, ui.detail.data.$pending]).toEqual(['Second', true])
})

test('a slow onMutate does not let a later write overtake', async () => {
  let proceed
  const onMutate = ({ title }) => title === 'First' && new Promise((resolve) => (proceed = resolve))
  const { ui } = await openBlog(server, { onMutate })
  await mutate(ui.update, { id: '1', title: 'First' })
  await mutate(ui.update, { id: '1', title: 'Second' })
  expect(await server.untaken()).toEqual([])
  await click(proceed)
  expect((await server.take('PATCH /articles/1')).body.data.attributes.title).toBe('First')
})

test('writes to different resources run side by side', async () => {
  const { ui } = await openBlog(server)
  await mutate(ui.update, { id: '1', title: 'One' })
  await mutate(ui.update, { id: '2', title: 'Two' })
  expect(await server.untaken()).toEqual(['PATCH /articles/1', 'PATCH /articles/2'])
})

test('a scope puts writes to different resources in order', async () => {
  const { ui } = await openBlog(server, { scope: { id: 'board' } })
  await mutate(ui.update, { id: '1', title: 'One' })
  await mutate(ui.remove, { id: '2' })
  expect([titles(ui.feed.data), await server.untaken()]).toEqual([['One'], ['PATCH /articles/1']])
  await server.answer('PATCH /articles/1')
  expect(await server.untaken()).toEqual(['DELETE /articles/2'])
})

describe('offline', () => {
  test('writes show at once, are paused, and go out in order on reconnecting', async () => {
    const methods = []
    const send = (url, init) => (methods.push(init.method), fetch(url, init))
    const { ui } = await openBlog(server, {}, { fetch: send })
    await setOnline(false)
    await mutate(ui.update, { id: '2', title: 'First' })
    await mutate(ui.create, { title: 'New' })
    await mutate(ui.update, { id: '2', title: 'Second' })
    await mutate(ui.remove, { id: '1' })
    expect([titles(ui.feed.data), await server.untaken()]).toEqual([['New', 'Second'], []])
    expect([ui.update, ui.create, ui.remove, ui.add].map(({ isPaused }) => isPaused)).toEqual([
      true,
      true,
      true,
      false,
    ])

    await setOnline(true)
    expect(methods.filter((method) => method !== 'GET')).toEqual(['PATCH', 'POST', 'DELETE'])
    expect([ui.update.isPaused, ui.update.isPending]).toEqual([false, true])
    const sent = [await server.answer('PATCH /articles/2'), await server.answer('PATCH /articles/2')]
    expect(sent.map(({ body }) => body.data.attributes.title)).toEqual(['First', 'Second'])
  })

  test('a write that waits its turn is paused when the network goes', async () => {
    const { ui } = await openBlog(server)
    await mutate(ui.update, { id: '1', title: 'New' })
    await mutate(ui.remove, { id: '1' })
    await setOnline(false)
    expect([ui.update.isPaused, ui.remove.isPaused]).toEqual([false, true])
    await server.answer('PATCH /articles/1')
    expect(await server.untaken()).toEqual([])
    await setOnline(true)
    expect(await openWrites()).toEqual(['DELETE /articles/1'])
  })

  test("networkMode: 'always' sends anyway", async () => {
    const { ui } = await openBlog(server, { networkMode: 'always' })
    await setOnline(false)
    await mutate(ui.update, { id: '1', title: 'New' })
    expect([ui.update.isPaused, await server.untaken()]).toEqual([false, ['PATCH /articles/1']])
  })

  test('with offlineFirst, the first try is sent and a retry waits', async () => {
    const { ui } = await openBlog(server, { networkMode: 'offlineFirst', retry: 1, retryDelay: 0 })
    await setOnline(false)
    await mutate(ui.update, { id: '1', title: 'New' })
    await (await server.take('PATCH /articles/1')).drop()
    expect([await server.untaken(), ui.update.isPaused]).toEqual([[], true])
    await setOnline(true)
    expect(await openWrites()).toEqual(['PATCH /articles/1'])
  })
})
