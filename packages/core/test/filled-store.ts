import { includeTree } from '../src/resource/include-tree'
import { createModel } from '../src/schema/model'
import { nextStamp } from '../src/store/records/clock'
import { Variants } from '../src/store/records/variants'
import { blog } from './blog'

/** The inside of a store on the blog schema that has read `resources`. */
export function filledStore(resources, options) {
  const model = createModel({ schema: blog, ...options })
  const variants = new Variants(model, () => {})
  const graph = variants.graphOf(undefined)
  const read = (resources, sparse) => {
    const stamp = nextStamp()
    graph.learn({ stamp, resources, sparse })
    return stamp
  }
  return { variants, graph, read, stamp: read(resources), tree: (...paths) => includeTree(model, [], paths) }
}
