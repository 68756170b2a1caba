/** @jest-environment jsdom */

import { expect, test } from '@jest/globals'
import { createMockApi } from '@sideload/core/testing'
import { schema } from './api'

test('without the set-up, the mock says where to find it', () => {
  expect(() => createMockApi({ schema, baseUrl: '/api' })).toThrow(
    /testEnvironment.*"Jest" in docs\/testing\.md/,
  )
})
