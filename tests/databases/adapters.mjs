// The recipes of docs/javascript-databases.md.
export const knexAdapter = (knex) => ({
  dialect: "postgres",
  poolSize: knex.client.pool.max,
  transaction: (work) => knex.transaction(work),
  query: async (tx, sql, values) => (await tx.raw(sql, values)).rows, // On MySQL: [0]
});

export const sequelizeAdapter = (sequelize) => ({
  dialect: "postgres",
  poolSize: sequelize.connectionManager.pool.maxSize,
  transaction: (work) => sequelize.transaction(work),
  query: (transaction, sql, replacements) =>
    sequelize.query(sql, { transaction, replacements, type: "SELECT" }),
});
