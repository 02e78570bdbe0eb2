import { type DataType, DataTypes, type Model, type ModelStatic, type Sequelize } from 'sequelize';
import { type ColumnType, STATUSES, tables } from '../../testkit/src/sql/tables.ts';

type AnyModel = ModelStatic<Model>;

function typesOn(sequelize: Sequelize): Record<ColumnType, DataType> {
  const arrayOf = (type: DataTypes.AbstractDataTypeConstructor) =>
    sequelize.getDialect() === 'postgres' ? DataTypes.ARRAY(type) : DataTypes.JSON;
  return {
    text: DataTypes.STRING,
    longText: DataTypes.TEXT,
    status: DataTypes.ENUM(...STATUSES),
    integer: DataTypes.INTEGER,
    bigint: DataTypes.BIGINT,
    float: DataTypes.DOUBLE,
    decimal: DataTypes.DECIMAL(20, 2),
    boolean: DataTypes.BOOLEAN,
    date: DataTypes.DATEONLY,
    zonedDatetime: DataTypes.DATE(6),
    zonelessDatetime: DataTypes.DATE(6),
    time: DataTypes.TIME,
    uuid: DataTypes.UUID,
    json: sequelize.getDialect() === 'postgres' ? DataTypes.JSONB : DataTypes.JSON,
    textArray: arrayOf(DataTypes.TEXT),
    integerArray: arrayOf(DataTypes.INTEGER),
  };
}

/** A model of each of the catalog's tables. No model has its table's name, so a wrong alias is an error. */
export function defineCatalog(sequelize: Sequelize): Record<keyof typeof tables, AnyModel> {
  const types = typesOn(sequelize);
  const entries = Object.entries(tables).map(([name, table]) => {
    const attributes = table.columns.map(({ property, type, nullable }) => [
      property,
      { type: types[type], allowNull: nullable, primaryKey: table.key.includes(property) },
    ]);
    const options = { tableName: table.name, underscored: true, timestamps: false };
    return [name, sequelize.define(`${name}Model`, Object.fromEntries(attributes), options)];
  });
  const models: Record<keyof typeof tables, AnyModel> = Object.fromEntries(entries);
  const { products, brands, reviews, stores, productStores: through, shifts } = models;
  products.belongsTo(brands, { as: 'brand', foreignKey: 'brandId' });
  brands.hasMany(products, { as: 'products', foreignKey: 'brandId' });
  products.hasMany(reviews, { as: 'reviews', foreignKey: 'productId' });
  reviews.belongsTo(products, { as: 'product', foreignKey: 'productId' });
  products.belongsToMany(stores, { as: 'stores', through, foreignKey: 'productId', otherKey: 'storeId' });
  stores.belongsToMany(products, { as: 'products', through, foreignKey: 'storeId', otherKey: 'productId' });
  shifts.belongsTo(shifts, { as: 'parent', foreignKey: 'parentId' });
  shifts.hasMany(shifts, { as: 'children', foreignKey: 'parentId' });
  return models;
}
