import { changes } from '@sideload/core'
import { act } from '@testing-library/react'
import fc from 'fast-check'
import { expect, test } from 'vitest'
import { expectNoLoss, inputOf, linksOf, partEdits, removeRoutes } from '../../core/test/part-edits'
import { openBoards } from './mocked-boards'
import { ids } from './writing'

const numRuns = Math.ceil(Number(process.env.SIDELOAD_PROPERTY_RUNS ?? 400) / 5)
const timeout = numRuns * 500

test(
  'any edit of any part is applied and keeps every target that was not shown, or nothing is sent',
  { timeout },
  () =>
    fc.assert(
      fc.asyncProperty(partEdits, fc.boolean(), async (edit, hasWhole) => {
        const site = await openBoards(
          ({ useResource }) => ({
            part: useResource('boards', '1', edit.read),
            whole: useResource('boards', hasWhole ? '1' : undefined),
          }),
          { cards: linksOf(edit.whole) },
        )
        const { ui, api, run } = site
        try {
          expect(ids(ui.part.data.cards)).toEqual(edit.shown)
          removeRoutes(api, edit)
          const input = inputOf(edit, ui.part.data, changes)
          const saving = () =>
            edit.isAtomic
              ? ui.atomic.mutateAsync((tx) => void tx[edit.action]('boards', input))
              : ui[edit.action].mutateAsync(input)
          expectNoLoss(
            edit,
            site,
            await act(() =>
              saving().then(
                () => undefined,
                (error) => error,
              ),
            ),
          )
          await run(() => {})
          if (hasWhole) expect(ids(ui.whole.data.cards)).toEqual(ids(api.db.get('boards', '1').cards))
        } finally {
          site.unmount()
        }
      }),
      { seed: 20_240_229, numRuns },
    ),
)
