-- CreateEnum
CREATE TYPE "Priority" AS ENUM ('normal', 'high', 'must');

-- AlterEnum

ALTER TYPE "RuleKind" ADD VALUE 'together';
ALTER TYPE "RuleKind" ADD VALUE 'apart';
ALTER TYPE "RuleKind" ADD VALUE 'first';
ALTER TYPE "RuleKind" ADD VALUE 'owners';
ALTER TYPE "RuleKind" ADD VALUE 'even';
ALTER TYPE "RuleKind" ADD VALUE 'size';
ALTER TYPE "RuleKind" ADD VALUE 'need';
ALTER TYPE "RuleKind" ADD VALUE 'waiver';
ALTER TYPE "RuleKind" ADD VALUE 'priority';
ALTER TYPE "RuleKind" ADD VALUE 'load';

-- AlterEnum

ALTER TYPE "SweptSetting" ADD VALUE 'fairness';
ALTER TYPE "SweptSetting" ADD VALUE 'continuity';

-- AlterTable
ALTER TABLE "Organisation" ADD COLUMN     "maxProjects" INTEGER NOT NULL DEFAULT 1;

-- AlterTable
ALTER TABLE "Person" ADD COLUMN     "maxProjects" INTEGER,
ADD COLUMN     "presentProjectId" TEXT,
ADD COLUMN     "presentSince" TIMESTAMPTZ(3),
ADD COLUMN     "tags" TEXT[] DEFAULT ARRAY[]::TEXT[];

-- AlterTable
ALTER TABLE "Placement" ADD COLUMN     "managerId" TEXT;

-- AlterTable
ALTER TABLE "Project" ADD COLUMN     "minTeam" INTEGER NOT NULL DEFAULT 1,
ADD COLUMN     "needs" JSONB NOT NULL DEFAULT '[]',
ADD COLUMN     "priority" "Priority" NOT NULL DEFAULT 'normal';

-- AlterTable
ALTER TABLE "Round" ADD COLUMN     "aims" JSONB;

-- AlterTable
ALTER TABLE "Rule" ADD COLUMN     "terms" JSONB NOT NULL DEFAULT '{}';

-- AlterTable
ALTER TABLE "Run" ADD COLUMN     "aims" JSONB,
ADD COLUMN     "brief" JSONB,
ADD COLUMN     "teamRules" JSONB NOT NULL DEFAULT '{}';

-- A manager's row names one project only, so a project's row names its manager.
UPDATE "Placement" project SET "managerId" = manager."agentId" FROM "Placement" manager
WHERE project.side = 'project' AND manager.side = 'manager'
  AND manager."publicationId" = project."publicationId" AND manager."projectId" = project."agentId";
