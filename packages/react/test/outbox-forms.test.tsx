import { onlineManager } from '@tanstack/react-query'
import { expect, test } from 'vitest'
import { stepTime } from './model/settle'
import { createOrigin } from './origin'
import { openShop, run, withOutbox } from './shop'

stepTime()

const jam = { lid: 'a', name: 'Jam', quantity: 1 }
const goOnline = () => run(() => onlineManager.setOnline(true))

/** A form that creates an order, with an outbox, offline. */
async function openOffline(options) {
  const shop = await openShop(
    ({ useSave }) => ({ save: useSave('orders', null, { owned: ['items'], ...options }) }),
    {
      beforeMount: withOutbox(createOrigin()),
    },
  )
  await run(() => onlineManager.setOnline(false))
  return { ...shop, save: (values) => run(() => shop.ui.save.mutateAsync(values)) }
}

test('a form that saves as the user types ends as one create, with the last text', async () => {
  const { save, api, lines } = await openOffline({ coalesce: true })
  const saves = []
  for (const status of ['new', 'paid', 'new']) saves.push(await save({ status }))
  await goOnline()
  expect([lines(), api.db.list('orders').at(-1).status]).toEqual([['POST /orders'], 'new'])
  expect(saves.map(({ value }) => value.id)).toEqual(['3', '3', '3'])
})

test('a row that a form adds and removes is not sent, and both saves succeed', async () => {
  const { save, lines } = await openOffline()
  const saves = [await save({ status: 'new', items: [jam] }), await save({ status: 'new', items: [] })]
  await goOnline()
  expect([lines(), saves.map(({ value, error }) => error ?? value.id)]).toEqual([
    ['POST /orders'],
    ['3', '3'],
  ])
  await save({ status: 'new', items: [jam] })
  expect(lines()).toEqual(['POST /orders', 'POST /items'])
})

test('an open form leaves nothing in `failed` when its create is refused, as it has the text', async () => {
  const { save, app } = await openOffline()
  const saved = await save({ status: '', items: [jam] })
  await goOnline()
  expect([saved.error.fieldErrors, app.outbox.getState().failed]).toEqual([{ status: ['is blank'] }, []])
})
