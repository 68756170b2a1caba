// Takes samples on the build of the tree that this file is in: one for each message, which names the case.

import { deepRest } from '../measure.mjs'
import { cases } from './cases.mjs'

let current

process.on('message', async ({ name, sizes }) => {
  if (current?.name !== name) {
    current = { name, sample: cases[name](sizes) }
    // No case pays for the garbage of the one before it.
    await deepRest()
  }
  process.send(await current.sample())
})
// The timers of unmounted apps would keep it alive.
process.on('disconnect', () => process.exit())
process.send(Object.keys(cases))
