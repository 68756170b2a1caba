// The peers as a file of this package resolves them. checks/compat/ checks that they are the versions it means to test.

export * as persister from '@tanstack/query-async-storage-persister'
export * as query from '@tanstack/react-query'
export * as persistClient from '@tanstack/react-query-persist-client'
export * as testingLibrary from '@testing-library/react'
export * as React from 'react'
export * as ReactDOM from 'react-dom'
