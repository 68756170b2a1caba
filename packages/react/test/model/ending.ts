import { onlineManager } from '@tanstack/react-query'
import { isDelayed } from './delays'
import { toggleNetwork, wait } from './device'
import { RETRY_AFTER } from './network'
import { choose } from './planner'
import { refetchAll } from './reading'
import { checkAtRest, checkEqualsServer } from './rest'
import { checkScreen } from './screen'
import { POLL_INTERVAL } from './views'

/** Lets all that is under way end, in some `order`, and checks the screen before a later step can cover a fault. */
export async function rest(history, { order }) {
  const { network, tab, writes } = history
  if (!onlineManager.isOnline()) await history.step(() => toggleNetwork(history))
  const since = network.requests.length
  const causes = network.open.length + writes.filter(({ status }) => status === 'pending').length
  const waits = await comeToRest(history, (turn) =>
    network.deliver(choose(network.open, choose(order, turn))),
  )
  checkRequestCount(network.requests.slice(since), causes + waits * history.views.length)
  if (tab.isWriting || writes.some(({ status }) => status === 'pending'))
    throw new Error('A write never ends')
  history.say('at rest')
  checkScreen(history, { isAtRest: true })
  checkAtRest(history)
}

/**
 * The third promise. While the app does nothing, each of the `causes` (an open request, a write that waits, or a poll)
 * has a hook send one URL at most twice: one refetch, and one more for what that response says.
 */
function checkRequestCount(requests, causes) {
  const counts = new Map()
  for (const { hook, url } of requests.filter(({ sender }) => !sender)) {
    const name = `${hook} ${url}`
    counts.set(name, (counts.get(name) ?? 0) + 1)
    if (counts.get(name) > 2 * causes)
      throw new Error(`A hook sent more requests than it had cause to: ${name}`)
  }
}

/** Comes to rest. Then refetches everything, loads every page, and holds the screen to the server. */
export async function finish(history, order) {
  const { views } = history
  await rest(history, { order })
  history.isBusy = false
  await history.step(() => refetchAll(history))
  await comeToRest(history)
  const growing = () => views.filter(({ shown }) => shown.appendNext && shown.hasNext && !shown.error)
  const polled = growing().find(({ polls }) => polls)
  if (polled) await appendSlowly(history, polled)
  for (let turn = 0; growing().length > 0; turn++) {
    // Each page has a new row, and a busy server may have made many.
    if (turn > history.server.records.size) throw new Error('A list never ends')
    history.say('append to all')
    await history.step(() => growing().forEach(({ shown }) => shown.appendNext()))
    await comeToRest(history)
  }
  history.say('at rest')
  checkScreen(history, { isAtRest: true })
  checkEqualsServer(history)
}

export async function answerAll(history) {
  for (let turn = 0; history.network.open.length > 0; turn++) {
    if (turn > 50) throw new Error('The requests never end')
    await history.step(() => answerOpen(history))
  }
}

/** Time passes only when a query may be waiting for it, so that no poll covers a fault. Resolves to how often it did. */
async function comeToRest(history, answer = () => answerOpen(history)) {
  const { network, tab, clock } = history
  const isWaiting = () =>
    tab.queryClient.isFetching() > 0 ||
    clock.elapsed < network.pausedUntil ||
    history.writes.some((write) => isDelayed(history, write))
  let waits = 0
  for (let turn = 0; network.open.length > 0 || isWaiting(); turn++) {
    if (turn > 200) throw new Error('The requests never end')
    if (network.open.length === 0) waits++
    await history.step(() =>
      network.open.length > 0 ? answer(turn) : wait(history, { milliseconds: RETRY_AFTER * 1000 }),
    )
  }
  return waits
}

function answerOpen({ network }, isReady = () => true) {
  for (const request of network.open.filter(isReady)) network.deliver(request)
}

/** A page has to join its list even where it takes longer than the time between two polls. */
async function appendSlowly(history, view) {
  const { clock } = history
  const loaded = view.shown.data.length
  const isReady = ({ url, time }) =>
    !url.searchParams.has('page[after]') || clock.elapsed - time > POLL_INTERVAL
  history.say(`append ${view.label}, where later pages take longer than a poll`)
  await history.step(() => void view.shown.appendNext())
  for (let turn = 0; view.shown.data.length === loaded; turn++) {
    if (turn > 8 + 2 * loaded) throw new Error(`${view.label}: the next page never joins`)
    await history.step(() => wait(history, { milliseconds: POLL_INTERVAL }))
    await history.step(() => answerOpen(history, isReady))
  }
  await comeToRest(history)
}
