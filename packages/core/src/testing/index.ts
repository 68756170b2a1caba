// A mock server
export { createMockApi } from './create-mock-api'
export type {
  MockApi,
  MockApiOptions,
  MockData,
  MockDatabase,
  MockDelay,
  MockFailure,
  MockRequest,
  MockResource,
  MockRoute,
  MockSeed,
  MockWrite,
  RequestMatcher,
} from './mock-types'

// Checks of documents
export { checkDocument, type CheckOptions } from './check-document'
export { compare, type Comparison, type Finding } from './compare'
