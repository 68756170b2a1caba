import { expect, test } from 'vitest'
import published from '../../packages/react/package.json'
import * as peers from '../../packages/react/test/peers'
import own from './package.json'

const wanted = own.devDependencies

test('the React package gets the oldest React', () => {
  expect([peers.React.version, peers.ReactDOM.version]).toEqual([wanted.react, wanted['react-dom']])
})

test.each([
  ['@tanstack/react-query', peers.query],
  ['@tanstack/react-query-persist-client', peers.persistClient],
  ['@tanstack/query-async-storage-persister', peers.persister],
  ['@testing-library/react', peers.testingLibrary],
])('the React package gets the %s that is pinned here', async (name, loaded) => {
  const folder = `${import.meta.dirname}/node_modules/${name}`
  const { default: manifest } = await import(`${folder}/package.json`)
  expect(manifest.version).toBe(wanted[name])

  // These modules do not tell their version, so they are known by their identity.
  const pinned = await import(`${folder}/${manifest.exports?.['.'].import.default ?? manifest.main}`)
  const [member] = Object.keys(loaded).filter((key) => typeof loaded[key] === 'function')
  expect(loaded[member]).toBeTypeOf('function')
  expect(loaded[member]).toBe(pinned[member])
})

test('the peer ranges start at the versions that are tested here', () => {
  expect(published.peerDependencies['@tanstack/react-query']).toBe(`^${wanted['@tanstack/react-query']}`)
  expect(published.peerDependencies.react.split(' ')[0]).toBe(`^${wanted.react}`)
})
