/** The releases that today's packages must keep working. A version is added when it is published, and never removed. */
export const RELEASES = [
  // One line each, oldest first.
  { version: '0.1.0', commit: '1762030e0e9f445c3dfd8194f925ca3b5d940bca' },
]
