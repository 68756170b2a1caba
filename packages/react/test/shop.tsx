import { attr, defineSchema, JsonApiError, toMany, toOne } from '@sideload/core'
import { createMockApi } from '@sideload/core/testing'
import { QueryClient } from '@tanstack/react-query'
import { onTestFinished, vi } from 'vitest'
import { createForms } from '../src/forms'
import { createOutbox } from '../src/outbox'
import { createApp } from './app'
import { BASE_URL } from './held-server'
import { settle } from './model/settle'
import { mountAll } from './writing'

// Orders over a mock API, for test files that call `stepTime`. Items and their options link to their owner. An order
// holds the links to its notes and its address.

const lock = attr.number({ version: true, optional: true })

export const shop = defineSchema({
  orders: {
    attributes: {
      status: attr.string(),
      memo: attr.string({ optional: true }),
      shipping: attr.json({ optional: true }),
      number: attr.string({ optional: true, readOnly: true }),
      lock,
    },
    relationships: {
      items: toMany('items', { inverse: 'order' }),
      notes: toMany('notes'),
      address: toOne('addresses'),
      tags: toMany('tags'),
    },
  },
  items: {
    attributes: { name: attr.string(), quantity: attr.number(), lock },
    relationships: { order: toOne('orders'), options: toMany('options', { inverse: 'item' }) },
  },
  options: { attributes: { name: attr.string() }, relationships: { item: toOne('items') } },
  notes: { attributes: { name: attr.string() } },
  addresses: { attributes: { name: attr.string() } },
  tags: { attributes: { name: attr.string() } },
})

const named = (...names) => names.map((name, index) => ({ id: `${index + 1}`, name }))

/** A resource that was given a `lock` refuses any other version, and counts its saves. */
const checkLock = (_, { input, previous }) => {
  if (input.lock !== undefined && input.lock !== previous.lock)
    throw new JsonApiError({ status: 409, errors: [{ status: '409', detail: 'Someone else has saved it' }] })
  return previous.lock === undefined ? {} : { lock: previous.lock + 1 }
}

export function mockShop(options = {}) {
  return createMockApi({
    schema: shop,
    baseUrl: BASE_URL,
    data: {
      orders: [
        { id: '1', status: 'new', items: ['1', '2'], notes: ['1', '2'], address: '1', tags: ['1'] },
        { id: '2', status: 'new' },
      ],
      items: named('Tea', 'Milk').map((item) => ({ ...item, quantity: 1 })),
      options: [{ id: '1', name: 'Loose', item: '1' }],
      notes: named('Ring', 'Wait'),
      addresses: named('Home'),
      tags: named('Gift', 'Rush', 'Fragile'),
    },
    validate: {
      orders: ({ status }) => ({ status: status === '' && 'is blank' }),
      items: ({ quantity }) => ({ quantity: quantity > 99 && 'is too many' }),
      options: ({ name }) => ({ name: name === '' && 'is blank' }),
    },
    onUpdate: { orders: checkLock, items: checkLock },
    ...options,
  })
}

/** Mounts `order`, which is order 1 with all that it owns, and then the hooks that `useHooks` makes of it. */
export async function openShop(
  useHooks,
  { api = mockShop(), queryClient = new QueryClient(), ...options } = {},
) {
  const sent = []
  const fetch = (url, init) => {
    if (init.method !== 'GET') sent.push({ ...init, line: `${init.method} ${url.slice(BASE_URL.length)}` })
    return api.fetch(url, init)
  }
  const { props, beforeMount, ...clientOptions } = options
  const app = createApp({ schema: shop, fetch, queryClient, ...clientOptions })
  const forms = createForms(app.client)
  beforeMount?.(app)
  const mounted = mountAll(
    (hooks, given) => {
      const order = hooks.useResource('orders', '1', { include: ['items.options', 'notes', 'address'] })
      return { order, ...useHooks({ ...hooks, ...forms }, order.data, given) }
    },
    { app, props },
  )
  await settle(() => {})
  return { ...mounted, api, sent, lines: () => sent.map(({ line }) => line) }
}

/** Does what an event handler would, and lets all follow that takes no time. Resolves to `{ value }` or `{ error }`, once there is one. */
export async function run(handler) {
  const outcome = {}
  await settle(() => {
    Promise.resolve(handler()).then(
      (value) => Object.assign(outcome, { value }),
      (error) => Object.assign(outcome, { error }),
    )
  })
  return outcome
}

export const pass = (milliseconds) => settle(() => vi.advanceTimersByTime(milliseconds))

/** For `beforeMount`: gives the app an outbox on this origin. */
export function withOutbox(origin) {
  return (app) => {
    const { client, queryClient } = app
    const page = origin.openPage()
    const outbox = page.enter(() =>
      createOutbox(client, { queryClient, owner: 'ada', storage: page.storage }),
    )
    app.outbox = outbox
    onTestFinished(() => outbox.stop())
  }
}
