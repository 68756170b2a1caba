import { expect, onTestFinished, test } from 'vitest'
import { query } from '../../test/peers'
import { isServer } from './is-server'

test('a browser is no server', () => {
  expect(isServer()).toBe(false)
})

test.runIf('environmentManager' in query)('the app can overrule that through TanStack', () => {
  query.environmentManager.setIsServer(() => true)
  onTestFinished(() => query.environmentManager.setIsServer(() => false))
  expect(isServer()).toBe(true)
})
