import 'react-native/Libraries/Core/InitializeCore'
import { useEffect } from 'react'
import { create } from 'react-test-renderer'
import { client } from './api'
import { openOutbox } from './outbox'
import { Providers } from './providers'
import { useIssues } from './use-issues'

// React Native's own renderer needs a device, so the test renderer stands in for it.

function Screen() {
  const screen = useIssues()
  useEffect(() => void Object.assign(globalThis, { screen }))
  return null
}

function mount(): void {
  create(
    <Providers>
      <Screen />
    </Providers>,
  )
}

Object.assign(globalThis, { client, mount, openOutbox })
