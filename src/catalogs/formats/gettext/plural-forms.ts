import { Refusal } from '../../../core/problems/refusal.js';
import { memoize } from '../../../core/support/memoize.js';
import type { FormRule } from '../../model/raw-message.js';

type Expression = (n: bigint) => bigint;
type Operation = (left: bigint, right: bigint) => bigint | boolean;

const MAX_FORMS = 10;
// Real rules are a few hundred characters. The bound also limits how deeply one nests.
const MAX_RULE_LENGTH = 1000;
// Each rule is evaluated on thousands of numbers. The rules of all real languages together are far shorter than this.
const MAX_LENGTH_OF_ALL = 25_000;

/** C's binary operators, from the lowest precedence. `&&` and `||` are lower still, and have their own functions. */
const LEVELS: readonly Record<string, Operation>[] = [
  { '==': (a, b) => a === b, '!=': (a, b) => a !== b },
  { '<': (a, b) => a < b, '<=': (a, b) => a <= b, '>': (a, b) => a > b, '>=': (a, b) => a >= b },
  { '+': (a, b) => a + b, '-': (a, b) => a - b },
  { '*': (a, b) => a * b, '/': (a, b) => a / b, '%': (a, b) => a % b },
];

/** Parses the subset of C that `Plural-Forms` uses, with unsigned 64-bit numbers. Throws a `SyntaxError`. */
function parseExpression(source: string): Expression {
  const tokens = source.match(/\d+|[=!<>]=|&&|\|\||\S/g) ?? [];
  let at = 0;
  const take = (token: string): boolean => tokens[at] === token && ++at > 0;
  function expect(token: string): void {
    if (!take(token)) throw new SyntaxError(`"${token}" is missing`);
  }

  function operand(): Expression {
    if (take('n')) return (n) => n;
    if (take('!')) {
      const negated = operand();
      return (n) => BigInt(!negated(n));
    }
    if (take('(')) {
      const inner = conditional();
      expect(')');
      return inner;
    }
    const token = tokens[at++];
    if (!token || !/^\d/.test(token))
      throw new SyntaxError(token ? `"${token}" is unexpected` : 'it ends too soon');
    const constant = BigInt.asUintN(64, BigInt(token));
    return () => constant;
  }

  function binary(level: number): Expression {
    const operations = LEVELS[level];
    if (!operations) return operand();
    let expression = binary(level + 1);
    for (let operation; (operation = operations[tokens[at] ?? '']);) {
      at++;
      const [operate, left, right] = [operation, expression, binary(level + 1)];
      expression = (n) => BigInt.asUintN(64, BigInt(operate(left(n), right(n))));
    }
    return expression;
  }

  function conjunction(): Expression {
    const left = binary(0);
    if (!take('&&')) return left;
    const right = conjunction();
    return (n) => BigInt(Boolean(left(n) && right(n)));
  }

  function disjunction(): Expression {
    const left = conjunction();
    if (!take('||')) return left;
    const right = disjunction();
    return (n) => BigInt(Boolean(left(n) || right(n)));
  }

  function conditional(): Expression {
    const condition = disjunction();
    if (!take('?')) return condition;
    const yes = conditional();
    expect(':');
    const no = conditional();
    return (n) => (condition(n) ? yes(n) : no(n));
  }

  const expression = conditional();
  if (at < tokens.length) throw new SyntaxError(`"${tokens[at]}" is unexpected`);
  return expression;
}

/** Parses `nplurals=2; plural=(n != 1);`. Throws a `SyntaxError`. The rule throws a `RangeError` on division by zero. */
function parsePluralForms(header: string): FormRule {
  const forms = Number(/\bnplurals\s*=\s*(\d+)/.exec(header)?.[1]);
  const source = /\bplural\s*=([^;]*)/.exec(header)?.[1];
  if (!(forms >= 1 && forms <= MAX_FORMS)) throw new SyntaxError(`nplurals must be from 1 to ${MAX_FORMS}`);
  if (source === undefined) throw new SyntaxError('"plural=" is missing');
  if (source.length > MAX_RULE_LENGTH) throw new SyntaxError(`it is over ${MAX_RULE_LENGTH} characters long`);
  const expression = parseExpression(source);
  const known = new Map<number, number>();
  return (count) => {
    if (!known.has(count)) {
      const form = expression(BigInt(count));
      // gettext too takes form 0 for a number beyond nplurals.
      known.set(count, form < forms ? Number(form) : 0);
    }
    return known.get(count)!;
  };
}

export type ReadRule = (header: string) => FormRule;

/** Returns a caching parser for the rules of one load. It throws a `Refusal` once they are too long together. */
export function ruleReader(): ReadRule {
  let length = 0;
  return memoize((header) => {
    const rule = parsePluralForms(header);
    length += header.length;
    if (length > MAX_LENGTH_OF_ALL)
      throw new Refusal(
        'limit',
        `the rules of these files are over ${MAX_LENGTH_OF_ALL} characters long together`,
      );
    return rule;
  });
}
