import { expect, test } from 'vitest'
import { Chains } from './chains'

const MISSING = [{ kind: 'missing', isFromResponse: true, at: 1 }]

test('a late response to an older request gives no second refetch at the end of a chain', () => {
  const chains = new Chains()
  const [quick, slow] = [{}, {}]
  const respond = (query, affected) => {
    chains.onResponse(query)
    chains.onAffected(affected)
  }
  respond(undefined, [quick, slow])
  expect([chains.tryRefetch(quick, MISSING), chains.tryRefetch(slow, MISSING)]).toEqual([true, true])
  respond(quick, [quick])
  expect(chains.tryRefetch(quick, MISSING)).toBe(true)
  respond(slow, [quick])
  respond(quick, [quick])
  expect(chains.tryRefetch(quick, MISSING)).toBe(false)
})
