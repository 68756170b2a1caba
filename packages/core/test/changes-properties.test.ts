import fc from 'fast-check'
import { expect, test } from 'vitest'
import { changes } from '../src'
import { mockBoards } from './boards'
import { idsOf } from './fake-api'
import { expectNoLoss, inputOf, linksOf, partEdits, removeRoutes } from './part-edits'

const numRuns = Number(process.env.SIDELOAD_PROPERTY_RUNS ?? 400)
const timeout = numRuns * 100

test(
  'any edit of any part is applied and keeps every target that was not shown, or nothing is sent',
  { timeout },
  () =>
    fc.assert(
      fc.asyncProperty(partEdits, async (edit) => {
        const site = mockBoards(linksOf(edit.whole))
        const { client } = site
        const { data } = await client.get('boards', '1', edit.read)
        expect(idsOf(data.cards)).toEqual(edit.shown)

        removeRoutes(site.api, edit)
        const write = (writer) => writer[edit.action]('boards', inputOf(edit, data, changes))
        const saving = edit.isAtomic ? client.atomic((tx) => void write(tx)) : write(client)
        expectNoLoss(
          edit,
          site,
          await saving.then(
            () => undefined,
            (error) => error,
          ),
        )
      }),
      { seed: 20_240_229, numRuns },
    ),
)
