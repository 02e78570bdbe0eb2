/** Models whose tables, columns and enum values all have other names in the database. */
export function namesSchemaFor(dialect) {
  const isPostgres = dialect === 'postgres';
  const inSchema = (name) => (isPostgres ? `@@schema("${name}")` : '');
  return `
generator client {
  provider            = "prisma-client"
  output              = "./client"
  moduleFormat        = "esm"
  importFileExtension = "ts"
}

datasource db {
  provider = "${isPostgres ? 'postgresql' : dialect}"
  ${isPostgres ? 'schemas = ["blog", "people"]' : ''}
}

enum Stage {
  DRAFT @map("z draft")
  LIVE  @map("it's live")
  GONE

  @@map("stage")
  ${inSchema('blog')}
}

model Post {
  slug    String   @id @map("the slug")
  title   String   @map("Title?")
  stage   Stage    @map("stage_name")
  ${isPostgres ? 'past Stage[]' : ''}
  writers Author[]

  @@map("blog.posts")
  ${inSchema('blog')}
}

model Author {
  id        Int      @id @map("author_no")
  name      String   @map("full_name")
  posts     Post[]
  follows   Author[] @relation("Follows")
  followers Author[] @relation("Follows")

  @@map("writers")
  ${inSchema('people')}
}
`;
}
