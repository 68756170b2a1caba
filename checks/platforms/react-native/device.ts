import type { Script } from 'node:vm'
import { expect, onTestFinished } from 'vitest'
import { createHermesRealm } from './hermes-realm'
import { createNativeNetwork } from './native-network'

interface DeviceOptions {
  readonly apiUrl: string
  /** What AsyncStorage holds. Pass the same map again to restart the app. */
  readonly storage?: Map<string, string>
  readonly isConnected?: boolean
}

/** React Native's timers are numbers, and end with the app. */
function createTimers() {
  const running = new Set<number>()
  const start = (schedule: typeof setTimeout) => (callback: () => void, delay?: number) => {
    const id = Number(schedule(callback, delay))
    running.add(id)
    return id
  }
  return {
    globals: { setTimeout: start(setTimeout), setInterval: start(setInterval), clearTimeout, clearInterval },
    stop: () => running.forEach(clearTimeout),
  }
}

/**
 * Starts the bundle. All of React Native's JavaScript is its own, and only what is native has a stand-in.
 * The test fails on any warning or error that the app logs.
 */
export function startDevice(
  bundle: Script,
  { apiUrl, storage = new Map(), isConnected = true }: DeviceOptions,
) {
  const problems: string[] = []
  const timers = createTimers()
  const emit = (event: string, payload: unknown) => realm.__rctDeviceEventEmitter.emit(event, payload)
  const network = createNativeNetwork(new URL(apiUrl).origin, emit)
  // With no `isInternetReachable`, NetInfo would try a public host.
  const connection = () => ({ type: 'wifi', isConnected, isInternetReachable: isConnected })
  const emitter = { addListener() {}, removeListeners() {} }

  const modules: Record<string, object> = {
    ...network.modules,
    AppState: { ...emitter, getConstants: () => ({ initialAppState: 'active' }), getCurrentAppState() {} },
    ExceptionsManager: { reportException: ({ message }: Error) => problems.push(message) },
    NativeMicrotasksCxx: { queueMicrotask },
    NativeReactNativeFeatureFlagsCxx: new Proxy({}, { get: () => () => false }),
    PlatformConstants: { getConstants: () => ({}) },
    RNAsyncStorage: {
      legacy_multiGet: async (keys: string[]) => keys.map((key) => [key, storage.get(key)]),
      legacy_multiSet: async (pairs: [string, string][]) => pairs.forEach((pair) => storage.set(...pair)),
      legacy_multiRemove: async (keys: string[]) => keys.forEach((key) => storage.delete(key)),
    },
    RNCNetInfo: { ...emitter, configure() {}, getCurrentState: async () => connection() },
  }
  const realm = createHermesRealm({
    ...timers.globals,
    API_URL: apiUrl,
    RN$Bridgeless: true,
    RN$registerCallableModule() {},
    __turboModuleProxy: (name: string) => modules[name],
    nativeModuleProxy: {},
    nativeLoggingHook: (message: string, level: number) => level >= 2 && problems.push(message),
  })
  onTestFinished(() => {
    timers.stop()
    expect(problems).toEqual([])
  })
  bundle.runInContext(realm)

  return {
    /** The app's globals. It puts `client`, `mount`, `openOutbox` and `screen` among them. */
    app: realm,
    sent: network.sent,
    stop: timers.stop,
    setAppState: (state: 'active' | 'background') => emit('appStateDidChange', { app_state: state }),
    setConnected(value: boolean) {
      isConnected = value
      emit('netInfo.networkStatusDidChange', connection())
    },
  }
}
