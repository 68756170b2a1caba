// The built store, used as the other libraries are in peers.mjs.

import { createStore } from '../packages/core/dist/index.js'
import { INCLUDE, schema } from './schema.mjs'
import { checksum } from './workload.mjs'

export const sideload = {
  name: 'Sideload',
  load(text) {
    const store = createStore({ schema })
    const selection = store.select(store.ingest(text).data, { include: INCLUDE })
    selection.subscribe(() => {})
    return {
      list: selection.get,
      sum: checksum,
      again: store.ingest,
      edit: (id, title) => store.ingest({ data: { type: 'articles', id, attributes: { title } } }),
    }
  },
}
