import { History } from './history'

/** A problem with its names taken out, so that two failures can be told to be alike. */
export function wordingOf({ problem }) {
  return problem
    .replace(/^use.*?: /, '')
    .replace(/(?<=cause to): .*/, '')
    .replace(/\w+:[\w-]+(\.(?!\$)\w+)?|\[.*?\]/g, '…')
    .replace(/(?<= is) \S+, not .*|: expected .*|, but shows .*|twice: .*/s, '')
}

/** Takes from a history all that it fails in the same words without. Returns the failure, with its `plan`. */
export async function shrink(plan, failure) {
  let best = { ...failure, plan }
  const attempt = async (change) => {
    const plan = { ...best.plan, ...change }
    const result = await new History(plan).run()
    const isAlike =
      result !== undefined &&
      result.isMomentary === failure.isMomentary &&
      wordingOf(result) === wordingOf(failure)
    if (isAlike) best = { ...result, plan }
    return isAlike
  }
  const dropFrom = async (name, longest) => {
    for (let size = longest; size >= 1; size >>= 1) {
      for (let end = best.plan[name].length; end > 0; end -= size) {
        const items = best.plan[name]
        await attempt({ [name]: [...items.slice(0, Math.max(0, end - size)), ...items.slice(end)] })
      }
    }
  }

  for (let before; before !== best;) {
    before = best
    await dropFrom('steps', best.plan.steps.length > 8 ? 8 : 1)
    await dropFrom('views', 1)
    await dropFrom('kinds', best.plan.kinds.length > 4 ? 4 : 1)
    for (const name of ['isLazy', 'staysFresh']) if (best.plan[name]) await attempt({ [name]: false })
    for (const name of ['views', 'steps']) {
      for (const index of best.plan[name].keys()) {
        for (const simpler of simplerThan(best.plan[name][index]))
          if (await attempt({ [name]: best.plan[name].with(index, simpler) })) break
      }
    }
  }
  return best
}

function simplerThan(item) {
  const { path = [], operations = [], view } = item
  return [
    ...(path.length > 0 ? [{ path: path.slice(0, -1) }] : []),
    ...(view?.path?.length > 0 ? [{ view: { ...view, path: view.path.slice(0, -1) } }] : []),
    ...(operations.length > 1
      ? operations.map((_, index) => ({ operations: operations.toSpliced(index, 1) }))
      : []),
    ...['isPessimistic', 'isWhole'].filter((flag) => item[flag]).map((flag) => ({ [flag]: false })),
  ].map((change) => ({ ...item, ...change }))
}

export function report({ plan, problem, story }) {
  const settings = [...plan.kinds, plan.isLazy && 'a lazy server', plan.staysFresh && 'staleTime: Infinity']
  return `${problem}\nWith: ${settings.filter(Boolean).join(', ') || 'plain reads and writes'}\n\n${story}`
}
