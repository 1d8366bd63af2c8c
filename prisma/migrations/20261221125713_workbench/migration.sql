-- AlterEnum
ALTER TYPE "RoundState" ADD VALUE 'cancelled';

-- AlterTable
ALTER TABLE "Participant" ADD COLUMN     "privateNote" TEXT NOT NULL DEFAULT '';

-- AlterTable
ALTER TABLE "Round" ADD COLUMN     "archivedAt" TIMESTAMPTZ(3);

-- AlterTable
ALTER TABLE "Run" ADD COLUMN     "name" TEXT NOT NULL DEFAULT '';
