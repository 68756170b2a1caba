import { getDefaultConfig } from '@react-native/metro-config'

// With no cache, a run leaves nothing outside its folder.
export default { ...getDefaultConfig(import.meta.dirname), cacheStores: [] }
