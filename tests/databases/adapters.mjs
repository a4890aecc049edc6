// The recipes of docs/stores.md.
export const knexAdapter = (knex) => ({
  dialect: "postgres",
  transaction: (work) => knex.transaction(work),
  query: async (tx, sql, values) => (await tx.raw(sql, values)).rows, // On MySQL: [0]
});

export const sequelizeAdapter = (sequelize) => ({
  dialect: "postgres",
  transaction: (work) => sequelize.transaction(work),
  query: (transaction, sql, replacements) =>
    sequelize.query(sql, { transaction, replacements, type: "SELECT" }),
});
