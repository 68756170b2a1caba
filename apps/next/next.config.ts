import type { NextConfig } from 'next'

const config: NextConfig = {
  cacheComponents: true,
  partialPrefetching: true,
  reactCompiler: true,
  // The browser reaches the API through the app's origin, so it sends the app's cookies.
  rewrites: async () => [{ source: '/api/:path*', destination: `${process.env.API_URL}/:path*` }],
  // Sideload needs neither. Without them, a build looks for a newer Next.js and `next dev` writes files.
  experimental: { agentUpgrade: false },
  agentRules: false,
}

export default config
