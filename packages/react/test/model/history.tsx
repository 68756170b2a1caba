import { createClient } from '@sideload/core'
import { connectionOf } from '@sideload/core/internal'
import { onlineManager, QueryClient, QueryClientProvider } from '@tanstack/react-query'
import { memo, useEffect } from 'react'
import { createRoot } from 'react-dom/client'
import { expect, vi } from 'vitest'
import { createHooks } from '../../src'
import { getBinding } from '../../src/cache/get-binding'
import { Network } from './network'
import { choose, inputOf, Planner } from './planner'
import { checkEqualsServer, checkFilteredLists, checkScreen } from './screen'
import { parseWrite, Server } from './server'
import { settle } from './settle'
import { GENESIS, idOf, keyOf, LINKS, linksOf, schema, typeOf } from './world'

const View = memo(function View({ useView, onRender }) {
  const { data, error, meta, hasNext, appendNext, refetch } = useView()
  useEffect(() => onRender({ data, error, meta, hasNext, appendNext, refetch }))
  return null
})

const Writer = memo(function Writer({ useWrite, input }) {
  const { mutate } = useWrite()
  useEffect(() => mutate(input), [mutate, input])
  return null
})

/** One run: the real hooks on a real QueryClient, and a network on which the steps decide what happens when. */
export class History {
  now = 0
  views = []
  writes = []
  network = new Network(this)
  /** Every name that a resource has had. */
  names = new Set(GENESIS.map(({ subject }) => subject))
  /** Real names by temporary name, from when the client has been told. */
  realNames = new Map()
  /** The reverse, from the start. */
  temporaryNames = new Map()
  hasOutsideChanges = false
  hasHiddenChanges = false
  log = []
  #problems = []
  #writer = null
  #planner = new Planner(this.temporaryNames)

  constructor({ isLazy, staysFresh }) {
    this.server = new Server(isLazy)
    this.#happen(GENESIS, 'confirmed')
    const client = createClient({ baseUrl: 'http://localhost', schema, fetch: this.network.fetch })
    const queries = { retry: false, gcTime: 1000, staleTime: staysFresh ? Infinity : 0 }
    this.queryClient = new QueryClient({ defaultOptions: { queries } })
    this.hooks = createHooks(client)
    this.cache = this.hooks.getCache(this.queryClient)
    const { store, queue } = getBinding(this.queryClient, connectionOf(client))
    this.queue = queue
    this.begun = vi.spyOn(store, 'begin').mock
    this.root = createRoot(document.createElement('div'))
  }

  resolve = (key) => this.realNames.get(key) ?? key
  peek = (key) => this.cache.peek(typeOf(key), idOf(key))

  async run({ views, startsLoaded, steps, ending }) {
    try {
      await this.#step(() => views.forEach((view) => this.mount({ view })))
      if (startsLoaded) await this.#answerAll()
      for (const step of steps) {
        // The client sees nothing of these two, so there is nothing to wait for.
        if (step.does === 'serve' || step.does === 'changeSilently') this[step.does](step)
        else await this.#step(() => this[step.does](step))
      }

      await this.#step(() => onlineManager.setOnline(true))
      for (let turn = 0; this.network.open.length > 0; turn++) {
        if (turn > 200) throw new Error('The requests never end')
        await this.#step(() => this.answer({ request: choose(ending, turn), outcome: 'full' }))
      }
      expect(this.writes.filter(({ status }) => status === 'pending')).toEqual([])
      expect(this.queue.isEmpty).toBe(true)
      checkScreen(this, true)
      checkFilteredLists(this)

      await this.#step(() => this.refetchAll())
      await this.#answerAll()
      while (this.views.some(({ shown }) => shown.hasNext && !shown.error)) {
        await this.#step(() => this.views.forEach(({ shown }) => shown.error || shown.appendNext?.()))
        await this.#answerAll()
      }
      checkEqualsServer(this)
    } catch (error) {
      error.message += `\n\n${this.log.join('\n')}`
      throw error
    } finally {
      await settle(() => this.root.unmount())
      this.queryClient.clear()
      onlineManager.setOnline(true)
      vi.clearAllTimers()
    }
  }

  async #step(change) {
    await settle(change)
    if (this.#problems.length > 0) throw this.#problems[0]
    checkScreen(this)
  }

  async #answerAll() {
    for (let turn = 0; this.network.open.length > 0; turn++) {
      if (turn > 50) throw new Error('The requests never end')
      await this.#step(() => this.network.open.forEach(() => this.answer({ request: 0, outcome: 'full' })))
    }
  }

  /** What a callback throws would be taken for a failed request, so it is kept for the end of the step. */
  guard(check) {
    try {
      check()
    } catch (error) {
      this.#problems.push(error)
    }
  }

  #render() {
    this.root.render(
      <QueryClientProvider client={this.queryClient}>
        {this.views.map(({ element }) => element)}
        {this.#writer}
      </QueryClientProvider>,
    )
  }

  // The network

  serve = (step) => this.network.serve(step)
  answer = (step) => this.network.answer(step)

  toggleNetwork() {
    this.log.push(onlineManager.isOnline() ? 'offline' : 'online')
    onlineManager.setOnline(!onlineManager.isOnline())
  }

  wait({ milliseconds }) {
    this.log.push(`wait ${milliseconds}`)
    vi.advanceTimersByTime(milliseconds)
  }

  // Reads

  mount({ view: { kind, subject, link, path: picks, isSparse } }) {
    const key = choose([...this.names].reverse(), subject)
    const type = typeOf(key)
    const id = kind === 'resource' || kind === 'related' ? idOf(key) : undefined
    const name = kind === 'related' ? choose(linksOf(type), link) : undefined
    const path = []
    let types = name ? LINKS[name].to : [type]
    for (const index of picks) {
      path.push(choose(linksOf(types[0]), index))
      types = LINKS[path.at(-1)].to
    }
    const view = { type, id, name, path, isSparse, onlyOpen: kind === 'filtered' }
    const options = {
      include: path.length > 0 ? [path.join('.')] : undefined,
      fields: isSparse ? { [type]: ['text'] } : undefined,
      filter: view.onlyOpen ? { open: true } : undefined,
    }
    const { useRelated, useResource, useCollection } = this.hooks
    const hook = name ? useRelated : id ? useResource : useCollection
    const route = [type, id, name].filter(Boolean)
    view.label = `${route.join('/')} ${JSON.stringify(options)}`
    const onRender = (shown) => void (view.shown = shown)
    view.element = <View key={++this.now} useView={() => hook(...route, options)} onRender={onRender} />
    this.log.push(`mount ${view.label}`)
    this.views.push(view)
    this.#render()
  }

  unmount({ view: index }) {
    const view = choose(this.views, index)
    this.log.push(`unmount ${view?.label}`)
    this.views = this.views.filter((other) => other !== view)
    this.#render()
  }

  refetch({ view }) {
    this.log.push(`refetch ${choose(this.views, view)?.label}`)
    void choose(this.views, view)?.shown.refetch()
  }

  refetchAll() {
    this.log.push('refetch all')
    void this.queryClient.invalidateQueries()
  }

  append({ view }) {
    const list = choose(
      this.views.filter(({ shown }) => shown.hasNext),
      view,
    )
    this.log.push(`append ${list?.label}`)
    void list?.shown.appendNext()
  }

  // Writes

  /** A user mostly acts on what seems to be there, and now and then on what is known to be gone. */
  #candidates([{ fields }]) {
    const isGone = (key) =>
      this.writes.some(({ status, operations }) =>
        operations.some(
          ({ action, subject }) =>
            this.resolve(subject) === this.resolve(key) &&
            action === { confirmed: 'delete', failed: 'create' }[status],
        ),
      )
    return [...this.names].filter((key) => fields > 54 || !isGone(key)).reverse()
  }

  write({ operations: picks, isPessimistic = false }) {
    const names = this.#candidates(picks)
    if (names.length === 0) return
    const write = { operations: [], created: [], status: 'pending', isOptimistic: !isPessimistic }
    const index = this.writes.push(write) - 1

    const note = (operation, shownAs) => {
      const isCreate = operation.action === 'create'
      const subject = isCreate ? (shownAs ?? `${operation.subject} (unseen)`) : operation.subject
      if (subject !== operation.subject) {
        this.temporaryNames.set(operation.subject, subject)
        write.created.push(subject)
      }
      if (isCreate && shownAs) {
        this.names.add(subject)
        names.unshift(subject)
      }
      write.operations.push({ ...operation, subject })
      this.log.push(`write ${index} ${JSON.stringify({ ...operation, subject, isPessimistic })}`)
    }
    const onSuccess = () => this.guard(() => expect(write.status).toBe('confirmed'))
    const onError = (error) =>
      this.guard(() => {
        if (!write.sent && this.network.isDoomed(write)) expect(error.message).toMatch(/temporary id/)
        else if (write.status !== 'failed') throw error
        write.status = 'failed'
      })

    const options = { optimistic: write.isOptimistic, headers: { write: String(index) }, onSuccess, onError }
    const { useAtomicMutation, useMutation } = this.hooks
    let useWrite = () => useAtomicMutation(options)
    let input = (tx) => {
      for (const pick of picks) {
        const operation = this.#planner.plan(pick, names)
        note(operation, keyOf(tx[operation.action](typeOf(operation.subject), inputOf(operation, pick))))
      }
    }
    if (picks.length === 1) {
      const operation = this.#planner.plan(picks[0], names)
      // The hooks tell a temporary id only by showing it, and there may be no list of this type to show it in.
      const newest = () => keyOf(this.begun.lastCall[0][0].resource)
      const unseen = picks[0].hasOwnId ? operation.subject : undefined
      const onMutate = () => note(operation, write.isOptimistic ? newest() : unseen)
      useWrite = () => useMutation(typeOf(operation.subject), operation.action, { ...options, onMutate })
      input = inputOf(operation, picks[0])
    }
    // This unmounts the component of the last write, which has to finish all the same.
    this.#writer = <Writer key={`write ${index}`} useWrite={useWrite} input={input} />
    this.#render()
  }

  /** Someone else writes, and a socket tells of it at once. */
  push({ operation: pick, isWhole }) {
    const operation = this.#planOutside(pick)
    if (!operation) return
    const { action, subject, attributes, links } = operation
    this.hasOutsideChanges = true
    this.log.push(`push ${JSON.stringify({ ...operation, isWhole })}`)
    this.#happen([operation], action === 'delete' ? 'confirmed' : 'untold')
    if (action === 'delete') return this.cache.evict(typeOf(subject), idOf(subject))

    // The client is told the values of one resource, and not what led to them.
    const changed = Object.keys({ ...attributes, ...links })
    const fields = isWhole || action === 'create' ? this.server.fieldsOf(subject, changed) : changed
    const data = this.server.render(subject, fields)
    this.#note(
      parseWrite('PATCH', new URL(`http://localhost/${data.type}/${data.id}`), { data }),
      'confirmed',
    )
    this.cache.push({ data })
  }

  /** Someone else writes, and only a read can tell. */
  changeSilently({ operation: pick }) {
    const operation = this.#planOutside(pick)
    if (!operation) return
    this.#happen([operation], 'untold')
    this.hasOutsideChanges = this.hasHiddenChanges = true
    this.log.push(`silently ${JSON.stringify(operation)}`)
  }

  #planOutside(pick) {
    const names = [...this.server.records.keys()].reverse()
    return names.length > 0 && this.#planner.plan(pick, names)
  }

  #happen(operations, status) {
    this.server.apply(operations)
    for (const { subject } of operations) this.names.add(subject)
    this.#note(operations, status)
  }

  #note(operations, status) {
    const times = { sentAt: ++this.now, appliedAt: ++this.now, answeredAt: ++this.now }
    this.writes.push({ operations, sent: operations, status, isOutside: true, ...times })
  }
}
