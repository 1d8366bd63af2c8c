-- AlterEnum
ALTER TYPE "MailKind" ADD VALUE 'rebalanced';

-- AlterTable
ALTER TABLE "Publication" ADD COLUMN     "contactId" TEXT,
ADD COLUMN     "message" TEXT NOT NULL DEFAULT '';

-- AlterTable
ALTER TABLE "Round" ADD COLUMN     "minListLength" INTEGER NOT NULL DEFAULT 0,
ADD COLUMN     "pastBalances" JSONB NOT NULL DEFAULT '[]';
