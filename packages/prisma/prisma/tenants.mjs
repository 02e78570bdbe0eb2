/** The models of the testkit's tables that are keyed by shop. */
export function tenantModels(uuid) {
  return `
enum OrderStatus {
  open
  paid
  void
}

model Customer {
  shopId   Int       @map("shop_id")
  id       String    ${uuid}
  fullName String?   @map("Full Name")
  label    String
  orders   Order[]
  watched  Watcher[]

  @@id([shopId, id])
  @@map("customers")
}

model Order {
  shopId       Int         @map("shop_id")
  number       Int
  customerId   String?     @map("customer_id") ${uuid}
  parentNumber Int?        @map("Parent No")
  status       OrderStatus @map("STATUS")
  group        Int
  label        String
  customer     Customer?   @relation(fields: [shopId, customerId], references: [shopId, id])
  parent       Order?      @relation("Parent", fields: [shopId, parentNumber], references: [shopId, number])
  children     Order[]     @relation("Parent")
  items        Item[]
  tagLinks     OrderTag[]
  watcherLinks Watcher[]

  @@id([shopId, number])
}

model OpenOrder {
  shopId Int    @map("shop_id")
  number Int
  group  Int
  label  String
  items  Item[] @relation("Open")

  @@id([shopId, number])
  @@unique([number, shopId])
  @@map("Open Orders")
}

model Item {
  id          Int        @id
  shopId      Int?       @map("shop_id")
  orderNumber Int?       @map("order_number")
  v           Int        @map("select")
  label       String
  order       Order?     @relation(fields: [shopId, orderNumber], references: [shopId, number])
  openOrder   OpenOrder? @relation("Open", fields: [orderNumber, shopId], references: [number, shopId])

  @@map("items")
}

model Tag {
  shopId     Int        @map("shop_id")
  code       String     @map("Code")
  label      String
  orderLinks OrderTag[]

  @@id([shopId, code])
  @@map("tags")
}

model OrderTag {
  id          Int     @id
  shopId      Int     @map("shop_id")
  orderNumber Int     @map("order_number")
  tagCode     String? @map("tag_code")
  order       Order   @relation(fields: [shopId, orderNumber], references: [shopId, number])
  tag         Tag?    @relation(fields: [shopId, tagCode], references: [shopId, code])

  @@map("order_tags")
}

model Watcher {
  orderShop    Int      @map("order_shop")
  orderNumber  Int      @map("order_number")
  customerShop Int      @map("customer_shop")
  customerId   String   @map("customer_id") ${uuid}
  order        Order    @relation(fields: [orderShop, orderNumber], references: [shopId, number])
  customer     Customer @relation(fields: [customerShop, customerId], references: [shopId, id])

  @@id([orderShop, orderNumber, customerShop, customerId])
  @@map("order_watchers")
}
`;
}
