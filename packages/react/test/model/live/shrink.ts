import { History } from './history'

export const kindOf = (error) => error.kind ?? error.message

const PLAINEST = {
  readLag: 0,
  maxPages: undefined,
  paging: 'offset',
  pages: 1,
  size: 2,
  lags: [1],
  order: [0],
}

/** Takes from a plan all that it fails in the same way without. Returns that failure, with its log in the message. */
export async function shrink(plan, kind) {
  let best = { plan }
  const attempt = async (change) => {
    const history = new History({ ...best.plan, ...change })
    const error = await history.run()
    if (error && kindOf(error) === kind) best = { plan: history.plan, log: history.log, error }
  }
  await attempt({})
  if (!best.error) return new Error(`${kind}, but not when it was played again`)

  const dropFrom = async (name, longest) => {
    for (let size = longest; size >= 1; size >>= 1) {
      for (let end = best.plan[name].length; end >= size; end -= size) {
        await attempt({ [name]: best.plan[name].toSpliced(end - size, size) })
      }
    }
  }
  // Fewer lists make every later attempt faster.
  await dropFrom('lists', 2)
  await dropFrom('steps', 8)
  await dropFrom('cards', 4)
  for (const [name, value] of Object.entries(PLAINEST)) {
    if (String(best.plan[name]) !== String(value)) await attempt({ [name]: value })
  }
  await dropFrom('lists', 1)
  await dropFrom('steps', 1)
  best.error.message += `\n\n${best.log.join('\n')}`
  return best.error
}
