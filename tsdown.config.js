import command from './packages/cli/tsdown.config.js'
import { base } from './tsdown.base.js'

// The root package holds all the packages in one, as a git URL can install only the root of a repository.
// The paths of tsconfig.base.json point the hooks' imports of core at its source.
const library = {
  ...base,
  tsconfig: 'tsconfig.build.json',
  entry: {
    index: 'packages/core/src/index.ts',
    'presets/index': 'packages/core/src/presets/index.ts',
    'server/index': 'packages/core/src/server/index.ts',
    'testing/index': 'packages/core/src/testing/index.ts',
    'arbitrary/index': 'packages/core/src/arbitrary/index.ts',
    'react/index': 'packages/react/src/index.ts',
    'react/queries/index': 'packages/react/src/queries/index.ts',
    'react/forms/index': 'packages/react/src/forms/index.ts',
    'react/outbox/index': 'packages/react/src/outbox/index.ts',
    'react/devtools/index': 'packages/react/src/devtools/index.ts',
  },
}

// The command is built by itself, so that it shares no chunk with what goes to a browser.
export default [library, { ...command, entry: ['packages/cli/src/sideload.ts'] }]
