import { choose } from './planner'
import { createView, planView } from './views'
import { idOf, typeOf } from './world'

// The steps in which the app reads. What the app asks for itself need not wait for a `Retry-After`.

function ask(history, what) {
  history.say(what)
  history.network.postponed = []
}

export function show(history, view) {
  ask(history, `mount ${view.label}`)
  history.views.push(view)
  history.tab.mount(view)
}

export function mount(history, { view }) {
  if (history.kinds.plays('mounting')) show(history, planView(history, view))
}

/** Each resource of one type gets a hook, all with the same options. */
export function mountRows(history, { view }) {
  if (!history.kinds.has('batch')) return
  const { plan } = planView(history, { ...view, kind: 'resource' })
  const keys = [...history.names].filter((key) => typeOf(key) === plan.type).slice(-3)
  for (const key of keys) show(history, createView({ ...plan, id: idOf(key) }))
}

export function unmount(history, { view: index }) {
  const view = choose(history.views, index)
  if (!view || !history.kinds.plays('mounting')) return
  ask(history, `unmount ${view.label}`)
  history.views = history.views.filter((other) => other !== view)
  history.unmounted.push(view)
  history.tab.unmount(view)
}

export function remount(history, { view: index }) {
  const view = choose(history.unmounted, index)
  if (view) show(history, createView(view.plan))
}

export function refetch(history, { view: index }) {
  const view = choose(history.views, index)
  if (!view) return
  ask(history, `refetch ${view.label}`)
  void view.shown.refetch()
}

export function refetchAll(history) {
  ask(history, 'refetch all')
  void history.tab.queryClient.invalidateQueries()
}

export function append(history, { view: index }) {
  const lists = history.views.filter(({ shown }) => shown.hasNext && shown.appendNext)
  const view = choose(lists, index)
  if (!view) return
  ask(history, `append ${view.label}`)
  void view.shown.appendNext()
}

export function turn(history, { view: index, to }) {
  const pages = history.views.filter(({ hook }) => hook === 'usePage')
  const view = choose(pages, index)
  if (!view || !history.kinds.plays('usePage')) return
  ask(history, `${to} page of ${view.label}`)
  view.shown[to]()
}
