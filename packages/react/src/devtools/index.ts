'use client'

import type { ReactNode } from 'react'
import { Panel, type InspectorProps } from './panel'

declare const process: { env: { NODE_ENV?: string } }

/** Shows the cache's resources, writes and requests. In production it renders nothing, and bundlers leave it out. */
export const Inspector: (props: InspectorProps) => ReactNode =
  process.env.NODE_ENV === 'production' ? () => null : Panel

export type { InspectorProps }
