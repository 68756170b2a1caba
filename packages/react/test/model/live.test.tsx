import { test } from 'vitest'
import { History } from './live/history'
import { kindOf, shrink } from './live/shrink'
import { histories } from './live/steps'
import { chosenFrom, mostPrinted } from './replay'
import { stepTime } from './settle'

// For a long run: SIDELOAD_HISTORIES=2000 npx vitest run packages/react/test/model/live

stepTime(['setTimeout', 'clearTimeout', 'Date'])

test('a written card is in exactly the live lists that it belongs in', { timeout: 0 }, async () => {
  const failing = new Map()
  const printed = []
  for (const { seed, index, plan } of chosenFrom(histories, 100)) {
    const error = await new History(plan).run()
    if (!error) continue
    const kind = kindOf(error)
    if (!failing.has(kind) && printed.length < mostPrinted) {
      const shrunk = await shrink(plan, kind)
      shrunk.message = `History ${seed}:${index}: ${shrunk.message}`
      printed.push(shrunk)
    }
    failing.set(kind, [...(failing.get(kind) ?? []), `${seed}:${index}`])
  }
  if (failing.size === 0) return
  const counts = [...failing].map(([kind, all]) => `${all.length} × ${kind}: ${all.join(',')}`)
  throw new AggregateError([...printed, new Error(`Failing histories:\n${counts.join('\n')}`)])
})
