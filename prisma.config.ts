import { defineConfig } from 'prisma/config';

// `prisma generate` would download a native engine that it never uses. Any existing file stops that.
process.env.PRISMA_SCHEMA_ENGINE_BINARY ??= process.execPath;

export default defineConfig({ schema: 'prisma/schema.prisma' });
