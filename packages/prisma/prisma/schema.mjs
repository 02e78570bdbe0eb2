import { tenantModels } from './tenants.mjs';

const TYPES = {
  postgres: {
    provider: 'postgresql',
    // A Prisma enum needs a native type here, and the column is text by default.
    status: 'String',
    texts: 'String[]',
    integers: 'Int[]',
    uuid: '@db.Uuid',
    date: '@db.Date',
    time: '@db.Time(6)',
    zoned: '@db.Timestamptz(6)',
  },
  mysql: { provider: 'mysql', date: '@db.Date', time: '@db.Time(6)' },
  sqlite: { provider: 'sqlite' },
};

/** The Prisma schema of the catalog's tables. */
export function schemaFor(dialect) {
  const { provider, status = 'Status', texts = 'Json', integers = 'Json?', ...native } = TYPES[dialect];
  const { uuid = '', date = '', time = '', zoned = '' } = native;
  return `
generator client {
  provider            = "prisma-client"
  output              = "./client"
  moduleFormat        = "esm"
  importFileExtension = "ts"
}

datasource db {
  provider = "${provider}"
}

enum Status {
  active
  pending
  discontinued
  archived
}

model Product {
  id            Int       @id
  sku           String
  name          String
  description   String?
  category      String
  status        ${status}
  price         Decimal
  weight        Float?
  stock         Int
  group         Int
  flags         Int?
  inStock       Boolean   @map("in_stock")
  featured      Boolean?
  releasedOn    DateTime? @map("released_on") ${date}
  createdAt     DateTime  @map("created_at") ${zoned}
  publishedAt   DateTime? @map("published_at")
  locale        String
  supplierEmail String?   @map("supplier_email")
  serial        BigInt?
  uid           String    ${uuid}
  tags          ${texts}
  metadata      Json?
  lat           Float?
  lon           Float?
  brandId       Int?      @map("brand_id")
  cost          Int
  brand         Brand?    @relation(fields: [brandId], references: [id])
  reviews       Review[]
  stores        Store[]
  storeLinks    ProductStore[]

  @@map("products")
}

model Brand {
  id       Int @id
  name     String
  country  String?
  products Product[]

  @@map("brands")
}

model Review {
  id        Int     @id
  productId Int     @map("product_id")
  rating    Int
  author    String
  hidden    Boolean
  body      String?
  product   Product @relation(fields: [productId], references: [id])

  @@map("reviews")
}

model Store {
  id           Int @id
  name         String
  city         String
  products     Product[]
  productLinks ProductStore[]

  @@map("stores")
}

model ProductStore {
  productId Int     @map("product_id")
  storeId   Int     @map("store_id")
  product   Product @relation(fields: [productId], references: [id])
  store     Store   @relation(fields: [storeId], references: [id])

  @@id([productId, storeId])
  @@map("product_stores")
}

model Shift {
  id       Int       @id
  parentId Int?      @map("parent_id")
  label    String
  startsAt DateTime? @map("starts_at") ${time}
  ref      String?
  scores   ${integers}
  parent   Shift?    @relation("Parts", fields: [parentId], references: [id])
  children Shift[]   @relation("Parts")

  @@map("shifts")
}
${tenantModels(uuid)}`;
}
