import { MutationCache, onlineManager, QueryClient } from '@tanstack/react-query'
import { describe, expect, onTestFinished, test, vi } from 'vitest'
import { gate } from '../../core/test/fake-api'
import { stepTime } from './model/settle'
import { createOrigin } from './origin'
import { openShop, pass, run, withOutbox } from './shop'

stepTime()

const open = (options, shopOptions) =>
  openShop(
    ({ useMutation, useAction, useAtomicMutation }) => ({
      update: useMutation('orders', 'update', options),
      create: useMutation('items', 'create', options),
      remove: useMutation('items', 'delete', options),
      pay: useAction('orders', {
        path: 'orders/{id}/pay',
        optimistic: () => ({ status: 'paid' }),
        ...options,
      }),
      atomic: useAtomicMutation(options),
    }),
    shopOptions,
  )

const namesIn = ({ order }) => order.data.items.map(({ name }) => name)

function hidePage() {
  const spy = vi.spyOn(document, 'visibilityState', 'get').mockReturnValue('hidden')
  onTestFinished(() => spy.mockRestore())
  document.dispatchEvent(new Event('visibilitychange'))
}

describe('delay', () => {
  test('a write shows at once, and is sent that much later', async () => {
    const { ui, lines, sent } = await open({ delay: 5000 })
    await run(() => ui.remove.mutate({ id: '1' }))
    await pass(4999)
    expect([namesIn(ui), lines(), ui.remove.isPending, ui.remove.isPaused]).toEqual([
      ['Milk'],
      [],
      true,
      false,
    ])
    await pass(1)
    expect([lines(), ui.remove.isSuccess, sent[0].keepalive]).toEqual([['DELETE /items/1'], true, undefined])
  })

  test('with coalesce, twenty letters are one request, sent when the typing pauses', async () => {
    const { ui, api, sent } = await open({ delay: 400, coalesce: true })
    for (let count = 1; count <= 20; count++) {
      await run(() => ui.update.mutate({ id: '1', memo: 'x'.repeat(count) }))
      await pass(120)
    }
    await pass(279)
    expect(sent).toEqual([])
    await pass(1)
    expect([sent.length, api.db.get('orders', '1').memo]).toEqual([1, 'x'.repeat(20)])
  })

  test.each([
    ['', () => {}],
    [', also with an outbox', withOutbox(createOrigin())],
  ])('typing that never pauses is saved after ten delays%s', async (_, beforeMount) => {
    const { ui, api } = await open({ delay: 400, coalesce: true }, { beforeMount })
    for (let count = 1; count <= 20; count++) {
      await run(() => ui.update.mutate({ id: '1', memo: `${count}` }))
      await pass(300)
    }
    expect(api.db.get('orders', '1').memo).toBe('14')
  })

  test('an update of another resource does not put it off', async () => {
    const { ui, lines } = await open({ delay: 400, coalesce: true })
    await run(() => ui.update.mutate({ id: '1', memo: 'a' }))
    await pass(300)
    await run(() => ui.update.mutate({ id: '2', memo: 'b' }))
    await pass(100)
    expect(lines()).toEqual(['PATCH /orders/1'])
  })

  test.each([
    ['hidden', hidePage],
    ['left', () => window.dispatchEvent(new Event('pagehide'))],
  ])('when the page is %s, delayed writes go at once and outlive it', async (_, leave) => {
    const { ui, sent } = await open({ delay: 5000 })
    await run(() => [ui.remove.mutate({ id: '1' }), ui.update.mutate({ id: '1', memo: 'a' })])
    await run(leave)
    expect(sent.map(({ keepalive }) => keepalive)).toEqual([true, true])
  })

  test('on leaving, more than sixteen go at once, as no response would make room for the rest', async () => {
    const { ui, api, sent } = await open({ delay: 5000 })
    api.setDelay(() => gate().opened)
    await run(() => Array.from({ length: 20 }, (_, index) => ui.remove.mutate({ id: `${index}` })))
    await run(hidePage)
    expect(sent).toHaveLength(20)
  })

  test('a write that is made on a hidden page does not wait', async () => {
    const { ui, sent } = await open({ delay: 5000 })
    await run(hidePage)
    await run(() => ui.remove.mutate({ id: '1' }))
    expect(sent).toMatchObject([{ line: 'DELETE /items/1', keepalive: true }])
  })

  test('bodies that a browser would refuse with keepalive go without it', async () => {
    const { ui, sent } = await open({ delay: 5000 })
    const memo = 'é'.repeat(20_000)
    await run(() => ['1', '2'].forEach((id) => ui.update.mutate({ id, memo })))
    await run(hidePage)
    await run(() => ui.update.mutate({ id: '1', memo }))
    expect(sent.map(({ keepalive }) => keepalive)).toEqual([true, undefined, true])
  })

  test.each([-1, NaN, '500'])('%s is refused by name', async (delay) => {
    const { ui } = await open({ delay })
    await run(() => ui.remove.mutate({ id: '1' }))
    expect([ui.remove.error.message, namesIn(ui)]).toEqual([
      expect.stringMatching(/^delay: expected a number of milliseconds/),
      ['Tea', 'Milk'],
    ])
  })

  test('logging out drops a delayed write', async () => {
    const { ui, app, lines } = await open({ delay: 5000 })
    const outcome = await run(() => ui.remove.mutateAsync({ id: '1' }))
    await run(() => app.queryClient.clear())
    await pass(5000)
    expect([lines(), outcome.error.message]).toEqual([[], expect.stringMatching(/QueryClient was cleared/)])
  })
})

describe('cancel', () => {
  test.each([
    ['in the same tick', false],
    ['later', true],
  ])('%s, it rolls back, and only onSettled and mutateAsync hear of it', async (_, isLater) => {
    const calls = []
    const callbacks = (where) =>
      Object.fromEntries(
        ['onSuccess', 'onError', 'onSettled'].map((name) => [name, () => calls.push(`${where} ${name}`)]),
      )
    const queryClient = new QueryClient({ mutationCache: new MutationCache(callbacks('cache')) })
    const { ui, lines } = await open(
      { delay: 5000, throwOnError: true, ...callbacks('hook') },
      { queryClient },
    )
    const outcome = await run(() => {
      const promise = ui.remove.mutateAsync({ id: '1' }, callbacks('call'))
      if (!isLater) ui.remove.cancel({ id: '1' })
      return promise
    })
    if (isLater) expect(await run(() => ui.remove.cancel({ id: '1' }))).toEqual({ value: true })
    await pass(5000)
    expect([namesIn(ui), lines(), outcome.error.name]).toEqual([['Tea', 'Milk'], [], 'AbortError'])
    expect(calls.sort()).toEqual(['cache onSettled', 'call onSettled', 'hook onSettled'])
    expect([ui.remove.status, queryClient.getMutationCache().getAll()]).toEqual(['idle', []])
  })

  test("takes one resource's writes, and none of another hook", async () => {
    const { ui, lines } = await open({ delay: 5000 })
    await run(() => ['1', '2'].forEach((id) => ui.remove.mutate({ id })))
    await run(() => ui.update.mutate({ id: '1', memo: 'Stays' }))
    await run(() => ui.remove.cancel({ id: '1' }))
    expect(ui.remove.isPending).toBe(true)
    await pass(5000)
    expect([namesIn(ui), lines()]).toEqual([['Tea'], ['DELETE /items/2', 'PATCH /orders/1']])
  })

  test('works on every kind of write, and after the component has unmounted', async () => {
    const { ui, app, unmount, lines } = await open({ delay: 5000 })
    const { create, pay, atomic } = ui
    await run(() => {
      create.mutate({ name: 'Jam', quantity: 1, order: '1' })
      pay.mutate({ id: '1' })
      atomic.mutate((tx) => tx.delete('items', { id: '2' }))
    })
    unmount()
    const { value } = await run(() => [create, pay, atomic, atomic].map(({ cancel }) => cancel()))
    await pass(5000)
    expect([value, lines()]).toEqual([[true, true, true, false], []])
    expect(app.cache.peek('orders', '1')).toMatchObject({ status: 'new', items: [{ id: '1' }, { id: '2' }] })
  })

  test('takes back a write that waits for the network, with no delay', async () => {
    const { ui, lines } = await open()
    await run(() => onlineManager.setOnline(false))
    await run(() => ui.remove.mutate({ id: '1' }))
    await run(ui.remove.cancel)
    await run(() => onlineManager.setOnline(true))
    expect([namesIn(ui), lines()]).toEqual([['Tea', 'Milk'], []])
  })

  test('is too late for a write in flight, and for one that waits to be tried again', async () => {
    const { ui, api } = await open({ retry: 1, retryDelay: 1000 })
    const { opened, open: answer } = gate()
    api.setDelay(() => opened)
    api.failNext({ method: 'DELETE' }, { network: true })
    await run(() => ui.remove.mutate({ id: '1' }))
    expect(ui.remove.cancel()).toBe(false)
    await run(answer)
    expect(ui.remove.cancel()).toBe(false)
    await pass(1000)
    expect(ui.remove.isSuccess).toBe(true)
  })

  test('an outbox stores a delayed write from the start, forgets it when it is cancelled, and goes on', async () => {
    const origin = createOrigin()
    const { ui, lines } = await open({ delay: 5000 }, { beforeMount: withOutbox(origin) })
    await run(() => ui.update.mutate({ id: '1', memo: 'Undone' }))
    expect(origin.text()).toMatch('Undone')
    await run(ui.update.cancel)
    await run(() => ui.update.mutate({ id: '1', memo: 'Kept' }))
    expect([/Undone/.test(origin.text()), /Kept/.test(origin.text())]).toEqual([false, true])
    await pass(5000)
    expect([lines(), origin.data.size]).toEqual([['PATCH /orders/1'], 0])
  })
})
