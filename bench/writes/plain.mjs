// What TanStack Query alone costs for a burst of writes: one `useMutation`, called n times in one task. It has no
// query, no optimistic update and no invalidation, and its component shows only the last mutation's status.

import assert from 'node:assert/strict'
import { tanstack } from '../react.mjs'
import { BYSTANDERS, inputs, serverWith } from './lists.mjs'
import { mount } from './screen.mjs'
import { BASE_URL, Server } from './server.mjs'

const METHODS = { create: 'POST', update: 'PATCH', delete: 'DELETE' }

async function burst(server, mutationFn, all) {
  const screen = await mount(server, () => tanstack.useMutation({ mutationFn }))
  const cost = await screen.measure(() => Promise.all(all.map((input) => screen.shown.mutateAsync(input))))
  assert.deepEqual([screen.shown.status, screen.shown.variables], ['success', all.at(-1)])
  screen.unmount()
  return cost
}

/** The `mutationFn` only resolves. */
export function plainResolving(n) {
  return burst(new Server(), async (input) => input, inputs.update(n))
}

/** The `mutationFn` sends what Sideload sends to the same server, and reads the answer's JSON. A delete has none. */
export async function plainFetching(n, action, options) {
  const server = serverWith(action === 'create' ? BYSTANDERS : BYSTANDERS + n, options)
  async function send({ id, text }) {
    const response = await server.fetch(`${BASE_URL}/articles${id ? `/${id}` : ''}`, {
      method: METHODS[action],
      body: text && JSON.stringify({ data: { type: 'articles', id, attributes: { text } } }),
    })
    return response.status === 204 ? null : response.json()
  }
  const cost = await burst(server, send, inputs[action](n))
  assert.equal(cost.writes, n)
  return cost
}
