import { onlineManager } from '@tanstack/react-query'
import { choose } from './planner'
import { show } from './reading'
import { settle } from './settle'
import { loadStamps } from './stamps'
import { Tab } from './tab'
import { createView, planView } from './views'
import { idOf } from './world'

// The steps in which something happens to the device, or to the page as a whole.

export function toggleNetwork(history) {
  history.say(onlineManager.isOnline() ? 'offline' : 'online')
  // TanStack refetches a failed query on reconnecting, whatever it was told.
  if (!onlineManager.isOnline()) history.network.postponed = []
  onlineManager.setOnline(!onlineManager.isOnline())
}

export function wait(history, { milliseconds }) {
  const { kinds, clock, tab } = history
  history.say(`wait ${milliseconds} ms`)
  const stop = tab.queryClient.getQueryCache().subscribe(({ type, action, query }) => {
    if (type === 'removed') kinds.plays('garbageCollection')
    if (action?.type === 'fetch' && query.options.refetchInterval) kinds.plays('polling')
  })
  clock.advance(milliseconds)
  stop()
}

export function setClock(history, { hours }) {
  if (hours === history.clock.hours || !history.kinds.plays('clock')) return
  history.say(`set the clock ${['an hour back', 'right', 'an hour ahead'][hours + 1]}`)
  history.clock.set(hours)
}

export async function reload(history, { hours, view: pick }) {
  const { kinds, tab: old } = history
  if (!kinds.plays('reload')) return
  history.say('reload')
  const stored = old.store()
  history.tab = history.openTab()
  await settle(() => old.close())
  history.clock.dropTimers()
  const views = forgetPage(history)
  // A page takes time to load.
  history.clock.advance(10)
  setClock(history, { hours })
  await loadStamps()

  history.tab.restore(stored)
  const loaded = planView(history, pick)
  if (canPrefetch(loaded) && kinds.plays('loader')) {
    history.say(`a loader prefetches ${loaded.label}`)
    await settle(() => void history.tab.prefetch(loaded))
    views.push(loaded)
  }
  await history.step(() => views.forEach((view) => show(history, view)))
}

/** Drops what does not survive a reload. Returns the views of the new page, which has real ids in its address. */
function forgetPage(history) {
  const { network, writes, names, temporaryNames, resolve } = history
  for (const request of network.open) request.isClosed = true
  network.postponed = []
  // A write that is under way, waits offline or got a 202 is gone, though the server may have applied it.
  for (const write of writes.filter(({ status, isAccepted }) => status === 'pending' || isAccepted))
    Object.assign(write, { status: write.isAccepted ? 'untold' : 'failed', isAccepted: false, unread: [] })
  for (const name of temporaryNames.values()) names.delete(name)
  const renew = (views) =>
    views
      .map(({ plan }) => ({ ...plan, id: plan.id && idOf(resolve(`${plan.type}:${plan.id}`)) }))
      .filter(({ type, id }) => !id || names.has(`${type}:${id}`))
      .map(createView)
  history.unmounted = renew(history.unmounted)
  return renew(history.views.splice(0))
}

/** A server renders a hook's query anew, as for a navigation, and the running app hydrates it. */
export async function renderOnServer(history, { view: index }) {
  const { clock, kinds, network, server } = history
  const views = history.views.filter((view) => canPrefetch(view) && server.select(view))
  const view = choose(views, index)
  // No client can order another machine's reads with its own once its clock has been wrong.
  if (!view || clock.hasBeenWrong || !kinds.plays('serverRender')) return
  await history.step(() => clock.advance(10))
  history.say(`a server renders ${view.label}, and the app hydrates it`)
  const stored = await clock.elsewhere(async () => {
    const renderer = new Tab({ fetch: network.fetchAtOnce }, { networkMode: 'always', gcTime: Infinity })
    network.postponed = []
    await renderer.prefetch(view)
    const state = renderer.store()
    await settle(() => renderer.close())
    return state
  })
  await history.step(() => {
    clock.advance(10)
    history.tab.restore(stored)
  })
}

const canPrefetch = ({ hook }) => hook === 'useResource' || hook === 'useCollection'
