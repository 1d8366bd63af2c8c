-- AlterEnum
ALTER TYPE "MailKind" ADD VALUE 'rescheduled';
ALTER TYPE "MailKind" ADD VALUE 'departure';

-- AlterEnum
ALTER TYPE "MailState" ADD VALUE 'dropped';

-- AlterTable
ALTER TABLE "Amendment" ADD COLUMN     "answeredBy" JSONB NOT NULL DEFAULT '{}';

-- AlterTable
ALTER TABLE "Mail" ADD COLUMN     "version" INTEGER;

-- AlterTable
ALTER TABLE "Placement" ADD COLUMN     "description" TEXT NOT NULL DEFAULT '',
ADD COLUMN     "detail" TEXT,
ADD COLUMN     "isStandIn" BOOLEAN NOT NULL DEFAULT false,
ADD COLUMN     "ownerId" TEXT;

-- CreateTable
CREATE TABLE "FormerOwner" (
    "roundId" TEXT NOT NULL,
    "agentId" TEXT NOT NULL,
    "ownerId" TEXT NOT NULL,
    "preferences" JSONB NOT NULL DEFAULT '{}',
    "source" "AnswerSource" NOT NULL DEFAULT 'own',
    "savedAt" TIMESTAMPTZ(3) NOT NULL,
    "privateNote" TEXT NOT NULL DEFAULT '',
    "counts" BOOLEAN NOT NULL DEFAULT false,
    "until" TIMESTAMPTZ(3) NOT NULL,

    CONSTRAINT "FormerOwner_pkey" PRIMARY KEY ("roundId","agentId","ownerId")
);

-- CreateTable
CREATE TABLE "HeldNote" (
    "runId" TEXT NOT NULL,
    "agentId" TEXT NOT NULL,
    "readerId" TEXT NOT NULL,
    "note" TEXT NOT NULL,

    CONSTRAINT "HeldNote_pkey" PRIMARY KEY ("runId","agentId")
);

-- CreateTable
CREATE TABLE "PublishedName" (
    "publicationId" TEXT NOT NULL,
    "id" TEXT NOT NULL,
    "name" TEXT NOT NULL,
    "detail" TEXT,
    "title" TEXT NOT NULL DEFAULT '',

    CONSTRAINT "PublishedName_pkey" PRIMARY KEY ("publicationId","id")
);

-- CreateIndex
CREATE INDEX "FormerOwner_ownerId_idx" ON "FormerOwner"("ownerId");

-- CreateIndex
CREATE INDEX "Placement_ownerId_idx" ON "Placement"("ownerId");

-- CreateIndex
CREATE INDEX "PublishedName_id_idx" ON "PublishedName"("id");

-- AddForeignKey
ALTER TABLE "FormerOwner" ADD CONSTRAINT "FormerOwner_roundId_agentId_fkey" FOREIGN KEY ("roundId", "agentId") REFERENCES "Participant"("roundId", "agentId") ON DELETE CASCADE ON UPDATE CASCADE;

-- AddForeignKey
ALTER TABLE "HeldNote" ADD CONSTRAINT "HeldNote_runId_fkey" FOREIGN KEY ("runId") REFERENCES "Run"("id") ON DELETE RESTRICT ON UPDATE CASCADE;

-- AddForeignKey
ALTER TABLE "PublishedName" ADD CONSTRAINT "PublishedName_publicationId_fkey" FOREIGN KEY ("publicationId") REFERENCES "Publication"("id") ON DELETE RESTRICT ON UPDATE CASCADE;

-- An answer that its last saver no longer answers for was inherited. It keeps counting, but unseen.
WITH saver AS (
  SELECT DISTINCT ON ("roundId", "subjectId") "roundId", "subjectId" AS "agentId", "actorId"
  FROM "AuditEvent" WHERE action = 'answer.saved' ORDER BY "roundId", "subjectId", id DESC
), inherited AS (
  DELETE FROM "Answer" w USING "Participant" a, saver s
  WHERE (a."roundId", a."agentId") = (w."roundId", w."agentId") AND (s."roundId", s."agentId") = (w."roundId", w."agentId")
    AND a.side = 'project' AND w.source = 'own' AND s."actorId" IS DISTINCT FROM a."personId"
  RETURNING w.*, s."actorId"
)
INSERT INTO "FormerOwner" ("roundId", "agentId", "ownerId", preferences, "savedAt", counts, until)
SELECT "roundId", "agentId", "actorId", preferences, "updatedAt", true, "updatedAt" FROM inherited;

-- Versions that are already published are held as they read now.
UPDATE "Placement" l SET description = j.description, "ownerId" = a."personId",
  "isStandIn" = EXISTS (SELECT FROM "FormerOwner" f WHERE (f."roundId", f."agentId") = (a."roundId", a."agentId"))
FROM "Publication" v, "Participant" a, "Project" j
WHERE v.id = l."publicationId" AND (a."roundId", a."agentId") = (v."roundId", l."agentId") AND j.id = l."agentId";

INSERT INTO "PublishedName" ("publicationId", id, name, title)
SELECT v.id, n.id, n.name, CASE WHEN n.id = v."contactId" THEN n.title ELSE '' END
FROM "Publication" v
CROSS JOIN LATERAL (
  SELECT "ownerId" AS id FROM "Placement" WHERE "publicationId" = v.id
  UNION (SELECT "agentId" FROM "Participant" WHERE "roundId" = v."roundId"
    EXCEPT SELECT "agentId" FROM "Placement" WHERE "publicationId" = v.id)
  UNION SELECT v."contactId"
) other
JOIN (SELECT id, name, title FROM "Person" UNION ALL SELECT id, name, '' FROM "Project") n ON n.id = other.id;

-- An owner who is also placed has one name in a version.
UPDATE "PublishedName" n SET name = l.name
FROM "Placement" l WHERE (l."publicationId", l."agentId") = (n."publicationId", n.id);

-- Each namesake's first clue that no other has, or else a number.
WITH named AS (
  SELECT 'person' AS kind, id, lower(name) AS name, "createdAt", title || skills AS shown, about
  FROM "Person" WHERE "erasedAt" IS NULL
  UNION ALL SELECT 'project', id, lower(name), "createdAt", skills, description FROM "Project"
), namesake AS (
  SELECT * FROM (
    SELECT *, count(*) OVER (PARTITION BY kind, name) AS bearers,
      row_number() OVER (PARTITION BY kind, name ORDER BY "createdAt", id) AS number
    FROM named) counted
  WHERE bearers > 1
), clue AS (
  SELECT kind, name, id, clue, place, min(id) OVER alike = max(id) OVER alike AS "isOwn"
  FROM namesake, unnest(shown || CASE WHEN length(about) > 30 THEN left(about, 30) || '…' ELSE about END)
    WITH ORDINALITY AS c(clue, place)
  WHERE clue <> '' WINDOW alike AS (PARTITION BY kind, name, lower(clue))
), told AS (
  SELECT n.id, coalesce(
    (SELECT clue FROM clue c WHERE c.id = n.id AND "isOwn" ORDER BY place LIMIT 1), 'no. ' || number) AS detail
  FROM namesake n
), placed AS (
  UPDATE "Placement" l SET detail = told.detail FROM told WHERE told.id = l."agentId"
)
UPDATE "PublishedName" n SET detail = told.detail FROM told WHERE told.id = n.id;

UPDATE "Mail" m SET version = v.version FROM "Publication" v
WHERE v."roundId" = m."roundId" AND m.state <> 'sent'
  AND m."createdAt" = CASE WHEN m.kind::text = 'withdrawn' THEN v."withdrawnAt" ELSE v."publishedAt" END;
