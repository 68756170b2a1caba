import { createModel } from '../src/schema/model'
import { nextStamp } from '../src/store/records/clock'
import { createConfirmedWrite } from '../src/store/writes/confirm'
import { createPendingWrite } from '../src/store/writes/pending-writes'
import { Variants } from '../src/store/records/variants'
import { blog } from './blog'
import { ref } from './wire'

export const model = createModel({ schema: blog })

/** The inside of a store of the blog that has read `resources`, and the steps of a write with no network. */
export function storeWith(...resources) {
  const state = new Variants(model, () => {})
  const graph = state.graphOf(undefined)
  graph.learn({ stamp: nextStamp(), resources })
  const shown = (key) => graph.shown(graph.records.ensure(state.identities.identify(ref(key))))

  /** Shows a write, as if it were sent now. */
  function start(action, resource) {
    const write = createPendingWrite(model, [{ action, resource }])
    const sentAt = nextStamp()
    state.pending.show(write, write.operations)
    return {
      sentAt,
      drop: () => state.pending.hide(write),
      confirm(echo = undefined) {
        const operation = { action, resource: { ...resource, id: echo?.id ?? resource.id } }
        const answer = { outcomes: [{ operation, echo }], included: [], sparse: [], partials: new Map() }
        const receipt = createConfirmedWrite(model, state.confirmedWrites, write, answer, sentAt)
        state.pending.hide(write)
        state.confirm(receipt)
        return receipt
      },
    }
  }
  const linked = (key, name) => [shown(key).relationships[name].data ?? []].flat().map(({ id }) => id)
  return { state, graph, shown, start, linked }
}
