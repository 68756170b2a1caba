import { onlineManager } from '@tanstack/react-query'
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
  await comeToRest(history, (turn) => network.deliver(choose(network.open, choose(order, turn))))
  if (tab.isWriting || writes.some(({ status }) => status === 'pending'))
    throw new Error('A write never ends')
  history.say('at rest')
  checkScreen(history, true)
  checkAtRest(history)
}

/** Comes to rest. Then refetches everything, loads every page, and holds the screen to the server. */
export async function finish(history, order) {
  const { views } = history
  await rest(history, { order })
  await history.step(() => refetchAll(history))
  await comeToRest(history)
  const growing = () => views.filter(({ shown }) => shown.appendNext && shown.hasNext && !shown.error)
  const polled = growing().find(({ polls }) => polls)
  if (polled) await appendSlowly(history, polled)
  for (let turn = 0; growing().length > 0; turn++) {
    if (turn > 20) throw new Error('A list never ends')
    history.say('append to all')
    await history.step(() => growing().forEach(({ shown }) => shown.appendNext()))
    await comeToRest(history)
  }
  history.say('at rest')
  checkScreen(history, true)
  checkEqualsServer(history)
}

export async function answerAll(history) {
  for (let turn = 0; history.network.open.length > 0; turn++) {
    if (turn > 50) throw new Error('The requests never end')
    await history.step(() => answerOpen(history))
  }
}

/** Time passes only when a query may be waiting for it, so that no poll covers a fault. */
async function comeToRest(history, answer = () => answerOpen(history)) {
  const { network, tab, clock } = history
  const isWaiting = () => tab.queryClient.isFetching() > 0 || clock.elapsed < network.pausedUntil
  for (let turn = 0; network.open.length > 0 || isWaiting(); turn++) {
    if (turn > 200) throw new Error('The requests never end')
    if (network.open.length > 0) await history.step(() => answer(turn))
    else await history.step(() => wait(history, { milliseconds: RETRY_AFTER * 1000 }))
  }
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
