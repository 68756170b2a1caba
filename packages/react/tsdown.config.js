import { base } from '../../tsdown.base.js'

export default { ...base, entry: ['src/index.ts', 'src/*/index.ts'] }
