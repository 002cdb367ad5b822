// An ESLint plugin that keeps each use of a table where the dependency rules can see it.
import { readdirSync, readFileSync } from 'node:fs';

const migrations = new URL('../migrations/', import.meta.url);
const tables = readdirSync(migrations).flatMap((file) =>
  [...readFileSync(new URL(file, migrations), 'utf8').matchAll(/CREATE TABLE "?(\w+)/g)].map(
    ([, name]) => name,
  ),
);
const NAMES_A_TABLE = new RegExp(
  `\\b(?:FROM|JOIN|INTO|UPDATE|TABLE|ANALYZE|USING)\\s+"?(${tables.join('|')})\\b(?![.(])`,
);
const ENDS_IN_A_WRITE = /\b(INSERT INTO|DELETE FROM|TRUNCATE|(?<!FOR |KEY |DO )UPDATE)\s*$/;
/** Functions and methods that write to the table of the entity they are given. */
const WRITERS = /^(insertRow|updateRow|insert|update|upsert|save|delete|remove|increment|decrement)$/;

const throughEntities = {
  meta: { messages: { named: 'Name the table {{name}} through its entity, as in sql`FROM ${Post}`.' } },
  create(context) {
    const check = (node, text) => {
      const name = NAMES_A_TABLE.exec(text)?.[1];
      if (name) context.report({ node, messageId: 'named', data: { name } });
    };
    return {
      TemplateElement: (node) => check(node, node.value.raw),
      Literal: (node) => check(node, String(node.value)),
    };
  },
};

const oneOwner = {
  meta: {
    messages: {
      foreign: "{{name}} is another feature's table. Ask that feature to write, or react to its events.",
    },
  },
  create(context) {
    const foreign = new Set();
    const check = (node) => {
      if (foreign.has(node?.name)) context.report({ node, messageId: 'foreign', data: { name: node.name } });
    };
    return {
      ImportDeclaration({ source, specifiers }) {
        if (!/^#|\/index\.js$/.test(source.value)) return;
        for (const { local } of specifiers) if (/^[A-Z][a-z]/.test(local.name)) foreign.add(local.name);
      },
      TemplateLiteral({ quasis, expressions }) {
        for (const [index, expression] of expressions.entries())
          if (ENDS_IN_A_WRITE.test(quasis[index].value.raw)) check(expression);
      },
      CallExpression({ callee, arguments: given }) {
        if (WRITERS.test(callee.name ?? callee.property?.name)) given.slice(0, 2).forEach(check);
      },
    };
  },
};

export default { rules: { 'through-entities': throughEntities, 'one-owner': oneOwner } };
