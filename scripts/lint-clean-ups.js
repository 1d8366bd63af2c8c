// React calls whatever an effect returns. Types cannot guard that: `scrollIntoView` is typed as
// returning nothing, and gives a promise in current browsers. So this rule goes by what is written.

/** @import { Rule, SourceCode } from 'eslint' */
/** @import { Node, Function as FunctionNode, CallExpression } from 'estree' */

const EFFECT = /^use(Layout|Insertion)?Effect$/;

/** @param {CallExpression} call */
function calledName({ callee }) {
  const name = callee.type === 'MemberExpression' ? callee.property : callee;
  return name.type === 'Identifier' ? name.name : '';
}

/**
 * The function that an expression stands for, if it is written in this file.
 * @param {Node | null | undefined} node
 * @param {SourceCode} source
 * @returns {FunctionNode | undefined}
 */
function functionOf(node, source) {
  if (!node) return undefined;
  if (node.type === 'ArrowFunctionExpression' || node.type === 'FunctionExpression') return node;
  if (node.type === 'CallExpression' && calledName(node) === 'useCallback')
    return functionOf(node.arguments[0], source);
  const reference = source.getScope(node).references.find(({ identifier }) => identifier === node);
  const definition = reference?.resolved?.defs[0];
  if (definition?.type === 'FunctionName') return definition.node;
  if (definition?.type === 'Variable' && definition.parent.kind === 'const')
    return functionOf(definition.node.init, source);
  return undefined;
}

/**
 * @param {Node} node
 * @param {SourceCode} source
 * @returns {boolean}
 */
function isCleanUpOrNothing(node, source) {
  if (node.type === 'ConditionalExpression')
    return [node.consequent, node.alternate].every((branch) => isCleanUpOrNothing(branch, source));
  if (node.type === 'UnaryExpression') return node.operator === 'void';
  if (node.type === 'Identifier' && node.name === 'undefined') return true;
  return functionOf(node, source) !== undefined;
}

/** @type {Rule.RuleModule} */
export const onlyCleanUps = {
  meta: {
    type: 'problem',
    schema: [],
    messages: {
      returned:
        'React takes this value for a clean-up. Return nothing, or a function written here: `() => …`.',
      async: 'An async function returns a promise, which React takes for a clean-up.',
      hidden: 'Write the effect in this file, so that what it returns can be checked.',
    },
  },
  create(context) {
    const source = context.sourceCode;
    /** @type {Set<FunctionNode>} */
    const callbacks = new Set();
    /** @type {{ owner: Node | undefined, value: Node }[]} */
    const returns = [];

    return {
      CallExpression(call) {
        if (!EFFECT.test(calledName(call))) return;
        const effect = functionOf(call.arguments[0], source);
        if (effect) callbacks.add(effect);
        else context.report({ node: call, messageId: 'hidden' });
      },
      /** @param {Node} value */
      'JSXAttribute[name.name="ref"] > JSXExpressionContainer > *'(value) {
        const callback = functionOf(value, source);
        if (callback) callbacks.add(callback);
      },
      ReturnStatement(statement) {
        const owner = source.getAncestors(statement).findLast(({ type }) => type.includes('Function'));
        if (statement.argument) returns.push({ owner, value: statement.argument });
      },
      ArrowFunctionExpression(owner) {
        if (owner.expression) returns.push({ owner, value: owner.body });
      },
      'Program:exit'() {
        for (const callback of callbacks) {
          if (callback.async) context.report({ node: callback, messageId: 'async' });
          for (const { owner, value } of returns) {
            if (owner === callback && !isCleanUpOrNothing(value, source))
              context.report({ node: value, messageId: 'returned' });
          }
        }
      },
    };
  },
};
