import { boards, mockBoards } from '../../core/test/boards'
import { gate } from '../../core/test/fake-api'
import { flush } from './held-server'
import { mountReloadable } from './reload'
import { click } from './writing'

/** Waits until a mock API has had no new request or answer for a while. Held requests stay held. */
export async function settle(api) {
  const progress = () => api.requests.map(({ status }) => status ?? 'held').join()
  for (let seen; seen !== progress();) {
    seen = progress()
    await flush()
  }
}

/** Holds the requests that match, by default all writes. The function that it gives releases them. */
export function hold(api, matches = ({ method }) => method !== 'GET') {
  const { opened, open } = gate()
  api.setDelay((request) => (matches(request) ? opened : 0))
  return async () => {
    await click(open)
    await settle(api)
  }
}

/** Mounts these reads and a mutation for each action over a mock of boards, and lets the reads load. */
export async function openBoards(useReads, { cards = undefined, mock = {}, props = undefined } = {}) {
  const site = mockBoards(cards, mock)
  const mounted = mountReloadable(
    (app, given) => ({
      ...useReads(app, given),
      update: app.useMutation('boards', 'update'),
      replaceRelated: app.useMutation('boards', 'replaceRelated'),
      addRelated: app.useMutation('boards', 'addRelated'),
      removeRelated: app.useMutation('boards', 'removeRelated'),
      createCard: app.useMutation('cards', 'create'),
      updateCard: app.useMutation('cards', 'update'),
      deleteCard: app.useMutation('cards', 'delete'),
      atomic: app.useAtomicMutation(),
    }),
    { schema: boards, fetch: site.api.fetch, props },
  )
  await settle(site.api)
  /** Does what an event handler would, and lets the requests follow. */
  const run = async (handler) => {
    await click(handler)
    await settle(site.api)
  }
  return { ...site, ...mounted, run, write: (hook, input) => run(() => mounted.ui[hook].mutate(input)) }
}
