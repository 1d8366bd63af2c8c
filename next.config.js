/** @type {import('next').NextConfig} */
export default {
  poweredByHeader: false,
  devIndicators: false,
  agentRules: false,
  // Pages are loaded as they are first asked for, which shortens every start.
  experimental: { agentUpgrade: false, preloadEntriesOnStart: false },
  images: { unoptimized: true },
  // A browser asks for this when it looks for an icon before a page's own link has arrived.
  rewrites: async () => [{ source: '/favicon.ico', destination: '/icon.svg' }],
  // `npm test` runs tsc itself; a second pass would only slow the first start.
  typescript: { ignoreBuildErrors: true },
  turbopack: { root: import.meta.dirname },
  outputFileTracingRoot: import.meta.dirname,
  serverExternalPackages: ['@prisma/adapter-pg', 'graphile-worker', 'nodemailer'],
};
