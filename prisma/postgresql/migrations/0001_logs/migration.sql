CREATE TABLE "Log" (
    "code" TEXT NOT NULL PRIMARY KEY,
    "kind" TEXT NOT NULL,
    "parentCode" TEXT,
    "createdAt" BIGINT NOT NULL,
    CONSTRAINT "Log_parentCode_fkey" FOREIGN KEY ("parentCode") REFERENCES "Log" ("code") ON DELETE CASCADE ON UPDATE CASCADE
);

CREATE TABLE "Event" (
    "code" TEXT NOT NULL,
    "seq" INTEGER NOT NULL,
    "at" BIGINT NOT NULL,
    "body" TEXT NOT NULL,
    PRIMARY KEY ("code", "seq"),
    CONSTRAINT "Event_code_fkey" FOREIGN KEY ("code") REFERENCES "Log" ("code") ON DELETE CASCADE ON UPDATE CASCADE
);

CREATE TABLE "Picture" (
    "id" TEXT NOT NULL PRIMARY KEY,
    "code" TEXT NOT NULL,
    "bytes" BYTEA NOT NULL,
    CONSTRAINT "Picture_code_fkey" FOREIGN KEY ("code") REFERENCES "Log" ("code") ON DELETE CASCADE ON UPDATE CASCADE
);

CREATE INDEX "Log_parentCode_idx" ON "Log"("parentCode");
CREATE INDEX "Log_kind_createdAt_idx" ON "Log"("kind", "createdAt");
CREATE INDEX "Picture_code_idx" ON "Picture"("code");

-- Socket.IO's adapter passes messages that are too large for NOTIFY through this table.
CREATE TABLE "socket_io_attachments" (
    "id" BIGSERIAL UNIQUE,
    "created_at" TIMESTAMPTZ DEFAULT NOW(),
    "payload" BYTEA
);
