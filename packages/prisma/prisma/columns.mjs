import { readFileSync } from 'node:fs';

const TYPES = JSON.parse(readFileSync(new URL('column-types.json', import.meta.url), 'utf8'));

/** A model for each column type, and models with awkward keys. No foreign key guards their relations. */
export function columnsSchemaFor(dialect) {
  const typed = Object.values(TYPES[dialect]).map(
    (type, index) => `model typed${index} {\n  id Int @id\n  v ${type}\n}\n`,
  );
  const isPostgres = dialect === 'postgres';
  return `
generator client {
  provider            = "prisma-client"
  output              = "./client"
  moduleFormat        = "esm"
  importFileExtension = "ts"
  previewFeatures     = ["views"]
}

datasource db {
  provider     = "${isPostgres ? 'postgresql' : dialect}"
  relationMode = "prisma"
}

enum mood {
  sad
  ok
  happy
}

/** A part. */
model part {
  line  Int
  /* Its place
     on the line. */
  place Int
  price Int

  @@unique([line, place])
}

view offer {
  line  Int
  place Int
  price Int
}

model team {
  id      Int    @id
  name    String
  members member[]
}

model member {
  id     Int  @id
  teamId Int  @map("team_id")
  team   team @relation(fields: [teamId], references: [id])

  @@index([teamId])
}

model visit {
  id     Int       @id
  code   String
  name   String
  mood   mood?
  stage  String?
  paid   Boolean
  seen   DateTime?
  tags   ${isPostgres ? 'String[]' : 'Json'}
  extra  Json
  notes  note[]
}

model note {
  id      Int   @id
  visitId Int   @map("visit_id")
  visit   visit @relation(fields: [visitId], references: [id])

  @@index([visitId])
}

${typed.join('\n')}`;
}
