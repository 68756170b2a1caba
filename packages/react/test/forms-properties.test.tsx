import fc from 'fast-check'
import { expect, test } from 'vitest'
import { stepTime } from './model/settle'
import { mockShop, openShop, pass, run } from './shop'

// A user edits an order and its rows, and saves at any moment. The server answers one request at a time and refuses some.
// Someone else adds rows that the form never shows. Each row has a `name` of its own, by which a double is told.

stepTime()

const numRuns = Number(process.env.SIDELOAD_PROPERTY_RUNS ?? 400) / 5
const pick = fc.noBias(fc.nat(59))
const ACTIONS =
  'add add edit edit remove restore move status tag save save save answer answer refuse stranger wait'.split(
    ' ',
  )
const steps = fc.array(fc.tuple(fc.noBias(fc.constantFrom(...ACTIONS)), pick, pick), {
  minLength: 5,
  maxLength: 40,
  size: 'max',
})

const OWNED = { orders: ['items', 'notes'], items: ['options'], notes: [], options: [] }

/** Every list of rows in the values, with their type. */
const listsIn = (values, type = 'orders') =>
  OWNED[type].flatMap((name) => [[name, values[name]], ...values[name].flatMap((row) => listsIn(row, name))])

const byName = (a, b) => a.name.localeCompare(b.name)
const isStranger = ({ name }) => name.startsWith('Stranger')

/** What has to be equal. Only the order of notes is kept, as the order holds those links. */
function summaryOf({ status, tags, items, notes }) {
  const item = ({ name, quantity, options }) => ({
    name,
    quantity,
    options: options.map(({ name }) => name).sort(),
  })
  return {
    status,
    tags: tags.map(({ id }) => id).sort(),
    items: items
      .filter((one) => !isStranger(one))
      .map(item)
      .sort(byName),
    notes: notes.filter((one) => !isStranger(one)).map(({ name }) => name),
  }
}

function storedOrder({ db }, id) {
  const read = (type, identifier) => {
    const resource = db.get(type, identifier.id)
    return {
      ...resource,
      ...Object.fromEntries(OWNED[type].map((name) => [name, resource[name].map((one) => read(name, one))])),
    }
  }
  return read('orders', { id })
}

async function play(plan, { isNew, ...options }) {
  let serial = 100
  const api = mockShop({ generateId: () => `${++serial}` })
  const held = []
  const fetch = async (url, init) => {
    const status = init.method === 'GET' ? undefined : await new Promise((resolve) => held.push(resolve))
    return status ? Response.json({ errors: [{ detail: 'Refused' }] }, { status }) : api.fetch(url, init)
  }
  const { ui, unmount } = await openShop(
    ({ useSave }, order) => ({
      save: useSave('orders', isNew ? null : order, { owned: ['items.options', 'notes'], ...options }),
    }),
    { api, fetch },
  )
  const form = isNew
    ? { status: 'new', tags: [], items: [], notes: [] }
    : JSON.parse(JSON.stringify(ui.order.data))
  const untouched = isNew ? ['items', 'options', 'notes'].flatMap((type) => api.db.list(type)) : []
  const removed = []
  const problems = []
  let lastSave

  function save() {
    const thisSave = (lastSave = { expected: summaryOf(form) })
    const check = ({ id }) => {
      if (thisSave !== lastSave) return
      thisSave.hasSucceeded = true
      expect(summaryOf(storedOrder(api, id))).toEqual(thisSave.expected)
      const { items, notes } = thisSave.expected
      const made = ['items', 'options', 'notes']
        .flatMap((type) => api.db.list(type))
        .filter((row) => !untouched.some(({ type, id }) => type === row.type && id === row.id))
      const wanted = [...items.flatMap(({ name, options }) => [name, ...options]), ...notes]
      expect(made.map(({ name }) => name).sort()).toEqual(wanted.sort())
      expect(api.db.list('orders')).toHaveLength(isNew ? 3 : 2)
    }
    ui.save
      .mutateAsync(form)
      .then(check, () => {})
      .catch((error) => problems.push(error))
  }

  for (const [action, first, second] of plan) {
    const lists = listsIn(form)
    const [type, list] = lists[first % lists.length]
    const index = second % (list.length || 1)
    const name = `Row ${++serial}`
    if (action === 'add')
      list.push({ lid: `${serial}`, name, ...(type === 'items' && { quantity: 1, options: [] }) })
    if (action === 'edit' && list[index])
      Object.assign(list[index], type === 'items' ? { quantity: second % 3 } : { name })
    if (action === 'remove' && list[index]) removed.push([list, ...list.splice(index, 1)])
    if (action === 'restore' && removed.length > 0) removed.at(-1)[0].push(removed.pop()[1])
    if (action === 'move' && list[index])
      lists
        .filter(([other]) => other === type)
        .at(-second % 2)[1]
        .unshift(...list.splice(index, 1))
    if (action === 'status') form.status = ['new', 'paid', ''][second % 3]
    if (action === 'tag') {
      const id = `${(second % 3) + 1}`
      const others = form.tags.filter((tag) => tag.id !== id)
      form.tags = others.length < form.tags.length ? others : [...others, { type: 'tags', id }]
    }
    if (action === 'stranger' && !isNew)
      untouched.push(api.db.create('items', { name: `Stranger ${serial}`, quantity: 1, order: '1' }))
    if (action === 'save') await run(save)
    if (action === 'answer' || action === 'refuse')
      await run(() => held.shift()?.(action === 'refuse' && [422, 500][second % 2]))
    if (action === 'wait') await pass(400)
  }

  form.status ||= 'paid'
  await run(save)
  do {
    await run(() => held.shift()?.())
    await pass(400)
  } while (held.length > 0)
  unmount()
  if (problems.length > 0) throw problems[0]
  expect(lastSave.hasSucceeded, `the last save succeeds: ${ui.save.error}`).toBe(true)
  for (const row of untouched) expect(api.db.get(row.type, row.id)).toEqual(row)
}

test.each([false, true])(
  'with atomic: %s, once a save succeeds the server equals the form, and no other row was made or touched',
  { timeout: 0 },
  async (atomic) => {
    const settings = fc.record({
      isNew: fc.boolean(),
      coalesce: fc.boolean(),
      delay: fc.constantFrom(0, 400),
    })
    const property = fc.asyncProperty(steps, settings, (plan, chosen) => play(plan, { atomic, ...chosen }))
    await fc.assert(property, { seed: Number(process.env.SIDELOAD_SEED ?? 1), numRuns })
  },
)
