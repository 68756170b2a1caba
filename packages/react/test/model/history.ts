import { onlineManager } from '@tanstack/react-query'
import { vi } from 'vitest'
import { act } from './actions'
import { Clock } from './clock'
import { cancel, leavePage } from './delays'
import { reload, renderOnServer, setClock, toggleNetwork, wait } from './device'
import { answerAll, finish, rest } from './ending'
import { Kinds } from './kinds'
import { Network } from './network'
import { changeSilently, deleteRest, meetDeleted, push, pushNewTarget, revertSilently } from './others'
import { Planner } from './planner'
import { append, mount, mountRows, refetch, refetchAll, remount, show, turn, unmount } from './reading'
import { checkScreen } from './screen'
import { Server } from './server'
import { settle } from './settle'
import { loadStamps } from './stamps'
import { Tab } from './tab'
import { planView } from './views'
import { GENESIS, idOf } from './world'
import { edit, keystroke, write } from './writing'

const serve = ({ network }, step) => network.serve(step)
const serveAll = ({ network }) => network.open.forEach(() => network.serve({ request: 0, outcome: 'full' }))
const answer = ({ network }, step) => network.answer(step)
const answerLast = ({ network }, { outcome }) =>
  answer({ network }, { request: network.open.length - 1, outcome })

/** After each of these the app settles, and the screen is checked. */
const STEPS = {
  ...{ mount, mountRows, unmount, remount, refetch, refetchAll, append, turn },
  ...{ write, edit, keystroke, act, cancel, leavePage },
  ...{ answer, answerLast, push, pushNewTarget, meetDeleted, wait, toggleNetwork },
}
/** The app sees nothing of these, or they have it settle themselves. */
const OTHER_STEPS = {
  serve,
  changeSilently,
  revertSilently,
  deleteRest,
  setClock,
  serveAll,
  answerAll,
  rest,
  reload,
  renderOnServer,
}

/** One run: the app, a server, and a network on which the steps decide what happens when. */
export class History {
  /** Counts events, to order them. */
  now = 0
  views = []
  unmounted = []
  writes = []
  network = new Network(this)
  clock = new Clock()
  /** Every name that a resource has had, but for the temporary ones of an earlier page load. */
  names = new Set(GENESIS.map(({ subject }) => subject))
  /** Real names by temporary name, from when the client has been told. */
  realNames = new Map()
  /** The reverse, from the start. */
  temporaryNames = new Map()
  planner = new Planner(this.temporaryNames)
  /** Other people stop at the very end, so that the screen can be held to all of the server. */
  isBusy = true
  /** The first thing that was wrong for a moment. The history goes on, as it may be wrong at rest too. */
  #momentary
  #log = []
  #problems = []
  #plan

  constructor(plan) {
    this.#plan = plan
    this.kinds = new Kinds(plan.kinds)
    this.server = new Server(plan.isLazy, this.kinds)
    this.server.apply(GENESIS)
    this.note(GENESIS, 'confirmed').isGenesis = true
    this.tab = this.openTab()
  }

  resolve = (key) => this.realNames.get(key) ?? key
  /** The name that the server gives a resource, whether or not the client has been told. */
  finalName = (key) => [...this.temporaryNames].find(([, name]) => name === key)?.[0] ?? key

  /** Resolves to nothing, or to the `problem`, the `story` that led to it, and whether it `isMomentary`. */
  async run() {
    const { views, steps, ending } = this.#plan
    await loadStamps()
    try {
      await this.step(() => views.forEach((view) => show(this, planView(this, view))))
      if (!this.kinds.plays('firstLoads')) await this.#load()
      for (const step of steps) {
        if (step.does in STEPS) await this.step(() => STEPS[step.does](this, step))
        else await OTHER_STEPS[step.does](this, step)
      }
      await finish(this, ending)
      return this.#momentary
    } catch (error) {
      return this.#failureOf(error)
    } finally {
      const { tab } = this
      this.tab = undefined
      await settle(() => tab.close())
      onlineManager.setOnline(true)
      vi.clearAllTimers()
    }
  }

  async step(change) {
    await settle(change)
    this.network.afterSettling()
    if (this.#problems.length > 0) throw this.#problems[0]
    try {
      checkScreen(this)
    } catch (error) {
      this.#momentary ??= { ...this.#failureOf(error), isMomentary: true }
    }
  }

  openTab() {
    const { kinds, network } = this
    return new Tab(
      { fetch: network.fetch, batch: kinds.has('batch') },
      {
        ...(!kinds.has('retries') && { retry: false }),
        gcTime: kinds.has('garbageCollection') ? 1000 : Infinity,
        staleTime: this.#plan.staysFresh ? Infinity : 0,
      },
    )
  }

  /** What a callback throws would be taken for a failed request, so it is kept for the end of the step. */
  guard(check) {
    try {
      check()
    } catch (error) {
      this.#problems.push(error)
    }
  }

  /** Enters what the server has just done for someone else. */
  note(operations, status) {
    const times = { sentAt: ++this.now, appliedAt: ++this.now, answeredAt: ++this.now }
    const write = { operations, sent: operations, status, isOutside: true, ...times }
    this.writes.push(write)
    return write
  }

  say(line) {
    this.#log.push(line)
  }

  async #load() {
    const mounts = this.#log.filter((line) => line.startsWith('mount'))
    await answerAll(this)
    this.#log = [...mounts, 'all load']
  }

  #failureOf(error) {
    return { error, problem: this.#readable(error.message), story: this.#readable(this.#log.join('\n')) }
  }

  /** Temporary ids are random, so each is put as the id that it stands for. */
  #readable(text) {
    return [...this.temporaryNames].reduce(
      (text, [real, temporary]) => text.replaceAll(idOf(temporary), `new-${idOf(real)}`),
      text,
    )
  }
}
