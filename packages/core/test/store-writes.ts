import { createModel } from '../src/schema/model'
import { nextStamp } from '../src/store/records/clock'
import { createConfirmedWrite } from '../src/store/writes/confirm'
import { createPendingWrite } from '../src/store/writes/pending-writes'
import { Variants } from '../src/store/records/variants'
import { blog } from './blog'
import { ref } from './wire'

export const model = createModel({ schema: blog })

/** The inside of a store of the blog that has read `resources`, and a way to start, confirm and drop writes with no network. */
export function storeWith(...resources) {
  const variants = new Variants(model, () => {})
  const graph = variants.graphOf(undefined)
  graph.learn({ stamp: nextStamp(), resources })
  const shown = (key) => graph.shown(graph.records.ensure(variants.identities.identify(ref(key))))

  /** Shows a write, as if it were sent now. */
  function start(action, resource) {
    const write = createPendingWrite(model, [{ action, resource }])
    const sentAt = nextStamp()
    variants.pending.show(write, write.operations)
    return {
      sentAt,
      drop: () => variants.pending.hide(write),
      confirm(echo = undefined) {
        const operation = { action, resource: { ...resource, id: echo?.id ?? resource.id } }
        const response = { outcomes: [{ operation, echo }], included: [], sparse: [], partials: new Map() }
        const confirmed = createConfirmedWrite(model, variants.confirmedWrites, write, response, sentAt)
        variants.pending.hide(write)
        variants.confirm(confirmed)
        return confirmed
      },
    }
  }
  const linked = (key, name) => [shown(key).relationships[name].data ?? []].flat().map(({ id }) => id)
  return { variants, graph, shown, start, linked }
}
