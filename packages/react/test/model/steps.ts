import fc from 'fast-check'
import { KINDS } from './kinds'

// A step holds only small numbers. The history reads each as a choice among what is there at that moment,
// so every step is valid wherever shrinking moves it. One of a kind that its history lacks does nothing.

const pick = fc.noBias(fc.nat(59))
const oneOf = (...values) => fc.noBias(fc.constantFrom(...values))
const sometimes = (oneIn) => oneOf(...Array(oneIn - 1).fill(false), true)
const weighted = (weights) =>
  oneOf(...Object.entries(weights).flatMap(([value, weight]) => Array(weight).fill(value)))

const operationOf = (action) =>
  fc.record({
    action,
    subject: pick,
    fields: pick,
    link: pick,
    targets: fc.array(pick, { maxLength: 2 }),
    /** Keeps to the resource or the relationship of the last write, so that writes collide. */
    sameSubject: sometimes(3),
    sameLink: sometimes(2),
    /** Keeps to what a hook shows. */
    isOnScreen: sometimes(2),
    hasOwnId: sometimes(4),
  })

const operation = operationOf(
  weighted({ update: 2, create: 1, delete: 1, addRelated: 1, removeRelated: 1, replaceRelated: 1 }),
)
const outsideOperation = operationOf(
  weighted({ update: 4, create: 1, delete: 2, addRelated: 1, removeRelated: 1, replaceRelated: 2 }),
)

const view = fc.record({
  kind: weighted({ list: 2, filtered: 1, resource: 2, related: 3, page: 2 }),
  subject: pick,
  link: pick,
  path: fc.array(pick, { maxLength: 2 }),
  /** Keeps to the resource of the last hook that had one. */
  sameSubject: sometimes(2),
  /** Reads a relationship that has more than one page, if there is one. */
  isLong: sometimes(3),
  isSparse: sometimes(3),
  narrowing: oneOf(undefined, 'filteredIncludes', 'pagedIncludes'),
  polls: sometimes(2),
})

/** A read takes `refused` as a 429 where it is retried, and any other but `lost` as `full`. */
const outcome = weighted({ full: 4, terse: 3, accepted: 3, refused: 2, lost: 1 })
/** The order in which the open requests are answered. */
const order = fc.array(pick, { minLength: 1, maxLength: 5 })
const hours = oneOf(-1, -1, 0, 0, 1)

const step = (does, members = {}) => fc.record({ does: fc.constant(does), ...members })
const having = (arbitrary, members) => arbitrary.map((value) => ({ ...value, ...members }))

const writeOf = (operation) => step('write', { operations: fc.tuple(operation), isPessimistic: sometimes(8) })
const write = writeOf(operation)
const delayed = step('write', { operations: fc.tuple(operation), isDelayed: fc.constant(true) })
const cancel = step('cancel', { write: pick })
const atomic = step('write', { operations: fc.array(operation, { minLength: 2, maxLength: 3 }) })
const edit = step('edit', { field: pick, add: pick, remove: pick, how: oneOf('add', 'remove', 'both') })
const act = step('act', {
  operation: operationOf(fc.constant('update')),
  guess: oneOf('right', 'wrong', 'wrong', 'no'),
})
const keystroke = step('keystroke', { operation: operationOf(fc.constant('update')) })
const answerLast = step('answerLast', { outcome })
const rest = step('rest', { order })
const serveAll = step('serveAll')
const pushNewTarget = step('pushNewTarget', { view: pick, row: pick })
const answerAll = step('answerAll')
const refetch = step('refetch', { view: pick })
const append = step('append', { view: pick })
const mount = step('mount', { view })
const unmount = step('unmount', { view: pick })
const changeSilently = step('changeSilently', { operation: outsideOperation })
const changeShown = step('changeSilently', { operation: having(outsideOperation, { isOnScreen: true }) })
const deleteRest = step('deleteRest', { view: pick })
const push = step('push', { operation: outsideOperation, isWhole: fc.boolean() })
const reload = step('reload', { hours, view })
const renderOnServer = step('renderOnServer', { view: pick })
const setClock = (hours) => step('setClock', { hours })

const serve = step('serve', { request: pick, outcome })
const answerWith = (outcome) => having(answerLast, { outcome })
const waitFor = (...milliseconds) => step('wait', { milliseconds: oneOf(...milliseconds) })
const turn = step('turn', { view: pick, to: oneOf('next', 'next', 'next', 'previous', 'first') })
const onScreen = (action) => having(operation, { action, isOnScreen: true })
const create = having(operation, { action: 'create', hasOwnId: false })
const actOnScreen = act.map((one) => ({ ...one, operation: { ...one.operation, isOnScreen: true } }))
const again = (arbitrary) =>
  arbitrary.map((one) => ({ ...one, operation: { ...one.operation, sameSubject: true, isOnScreen: false } }))

// A run is a weight, and steps that come together. One of several steps is one that chance would seldom make.
const PLAIN_RUNS = [
  [8, write],
  [1, atomic],
  [5, write, answerLast],
  [1, atomic, answerLast],
  [6, serve],
  [12, step('answer', { request: pick, outcome })],
  [1, answerAll],
  [4, rest],
  [3, refetch],
  [2, refetch, answerLast],
  [1, step('refetchAll')],
  [2, append],
  [2, waitFor(150, 2000)],
  [1, step('toggleNetwork')],
]

/** The runs that a history has besides, for each of its kinds. */
const RUNS = {
  mounting: [
    [3, mount],
    [1, unmount],
    [1, step('remount', { view: pick })],
    [2, changeShown, mount, answerLast],
  ],
  relatedToMany: [
    [
      2,
      writeOf(having(onScreen('removeRelated'), { targets: [0] })),
      answerLast,
      step('revertSilently'),
      append,
    ],
  ],
  usePage: [
    [2, turn],
    [2, turn, answerLast, write],
  ],
  polling: [[2, waitFor(250)]],
  retries: [[3, refetch, answerWith('refused'), write, answerLast]],
  batch: [
    [3, step('mountRows', { view })],
    [2, step('mountRows', { view }), serveAll, write, answerLast],
  ],
  actions: [
    [4, act],
    [3, actOnScreen, answerLast],
    [2, actOnScreen, answerWith('terse'), rest],
    [2, write, again(act), again(keystroke)],
  ],
  coalesce: [
    [3, again(keystroke)],
    [3, keystroke, again(keystroke), again(keystroke), answerLast],
  ],
  delay: [
    [4, delayed],
    [2, delayed, refetch, answerLast, cancel],
    [1, delayed, step('leavePage')],
  ],
  cancel: [
    [3, cancel],
    [2, write, writeOf(having(operation, { sameSubject: true })), cancel],
  ],
  changes: [
    [3, edit],
    [2, edit, answerAll],
  ],
  accepted: [
    [3, write, answerWith('accepted'), refetch, answerLast],
    [2, write, answerWith('accepted'), refetch, rest],
  ],
  emptyAtomic: [
    [3, step('write', { operations: fc.tuple(onScreen('update'), create) }), answerWith('terse')],
  ],
  vanishingPages: [
    [2, deleteRest, append],
    [1, deleteRest, turn],
  ],
  cascades: [[2, writeOf(onScreen('delete')), answerLast]],
  notFound: [[1, step('meetDeleted', { subject: pick, byDeleting: fc.boolean() })]],
  pushes: [
    [3, push],
    [1, mount, serve, push],
    [2, mount, serveAll, pushNewTarget, rest],
  ],
  silentChanges: [
    [2, changeSilently],
    [3, changeShown, refetch, answerLast],
  ],
  reload: [[4, reload]],
  serverRender: [[2, changeShown, renderOnServer]],
  garbageCollection: [[1, unmount, waitFor(2000)]],
  clock: [
    [2, setClock(hours)],
    [2, setClock(oneOf(1)), step('refetchAll'), answerAll, changeShown, having(reload, { hours: 0 })],
  ],
}

/** How a history may begin while nothing is cached yet, and the first answers are already on their way. */
const OPENINGS = [[], [serveAll, write, answerLast], [serveAll, push], [serveAll, pushNewTarget, rest]]

function stepsFor(kinds) {
  const runs = [...PLAIN_RUNS, ...kinds.flatMap((kind) => RUNS[kind] ?? [])]
  const anyRun = fc.oneof(...runs.map(([weight, ...steps]) => ({ weight, arbitrary: fc.tuple(...steps) })))
  const opening = fc.oneof(
    ...(kinds.includes('firstLoads') ? OPENINGS : [[]]).map((steps) => fc.tuple(...steps)),
  )
  return fc
    .tuple(opening, fc.array(anyRun, { minLength: 3, maxLength: 20, size: 'max' }))
    .map((runs) => runs.flat(2))
}

const kinds = fc
  .tuple(...KINDS.map(() => fc.noBias(fc.nat(99))))
  .map((rolls) => KINDS.filter(([, chance], index) => rolls[index] < chance * 100).map(([name]) => name))

export const histories = kinds.chain((kinds) =>
  fc.record({
    kinds: fc.constant(kinds),
    isLazy: sometimes(3),
    staysFresh: fc.boolean(),
    views: fc.array(view, { minLength: 2, maxLength: 4 }),
    steps: stepsFor(kinds),
    ending: order,
  }),
)
