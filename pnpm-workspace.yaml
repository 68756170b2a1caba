packages:
  - packages/*
  - apps/demo

# Two copies of query-core give "No QueryClient set".
overrides:
  '@tanstack/react-query': 5.108.4

ignoredBuiltDependencies:
  - esbuild
  - msw

# Without a terminal to ask in, pnpm would stop at a node_modules that another tool made.
confirmModulesPurge: false
