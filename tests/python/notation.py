"""Evaluates the text of a formula in exact fractions, with a bound on what the rounding of its terms can change.

    choice   = clamped ["if" either] [", else" choice]
    either   = both {", or" both}
    both     = test {"and" test}
    test     = sum ("is loaded" | ("<" | "<=" | ">" | "has the sign of") sum)
    clamped  = sum ["clamped to" factor ".." factor ["of" factor] | "rounded to cents"]
    sum      = product {("+" | "-") product}
    product  = factor {("*" | "/") factor}
    factor   = number | term | "-" factor | ["min" | "max" | "abs"] "(" choice {"," choice} ")"
             | ("Σ" | "Σq,z" | "Σ over services of" | "max over m of") factor {"*" factor}

An absent term is zero, and `else` replaces it. What fails its `if` is zero too, but min and max pass it over. A Σ
without keys counts each value once. A last clause that starts with ", only" is prose, and is not evaluated.
"""

import operator
import re
from collections import deque
from dataclasses import dataclass
from fractions import Fraction
from functools import cache, reduce

TERM = r"[A-Zx][A-Za-z]*(?:\[[\w ]+\])?"
NUMBER = r"\d+(?:[./]\d+)?"
OVER = r"Σ over services of|Σ(?:[qrzmi](?:,[qrzmi])*)?|max over [qrzmi] of"
PHRASES = ", else|, or|is loaded|has the sign of|clamped to|rounded to cents"
TOKEN = re.compile(rf"(?:, (?=if|clamped|rounded))?({OVER}|{PHRASES}|{TERM}|{NUMBER}|[a-z]+|<=|\.\.|\S)")


class Unreadable(Exception):
    """The text is not in the notation."""


class Ambiguous(Exception):
    """A term has several values, and nothing says what to do with them."""


@dataclass(slots=True)
class Number:
    value: Fraction
    error: Fraction = 0

    def __add__(self, other):
        return Number(self.value + other.value, self.error + other.error)

    def __neg__(self):
        return Number(-self.value, self.error)

    def __sub__(self, other):
        return self + -other

    def __mul__(self, other):
        error = abs(self.value) * other.error + (abs(other.value) + other.error) * self.error
        return Number(self.value * other.value, error)

    def __truediv__(self, other):
        """A price over no quantity is 0."""
        if not other.value:
            return Number(0)
        quotient = Fraction(self.value, other.value)
        return Number(quotient, (self.error + abs(quotient) * other.error) / (abs(other.value) - other.error))


ABSENT, PASSED_OVER = Number(0), Number(0)


def extreme(pick, numbers):
    numbers = [number for number in numbers if number is not PASSED_OVER]
    return Number(pick(n.value for n in numbers), max(n.error for n in numbers)) if numbers else ABSENT


def in_cents(number):
    cents = int(abs(number.value) * 100 + Fraction(1, 2))
    return Number(Fraction(cents if number.value > 0 else -cents, 100))


TESTS = {"<": operator.lt, "<=": operator.le, ">": operator.gt, "has the sign of": lambda a, b: a * b > 0}
FUNCTIONS = {
    "min": lambda *numbers: extreme(min, numbers),
    "max": lambda *numbers: extreme(max, numbers),
    "abs": lambda number: Number(abs(number.value), number.error),
}


@cache
def parse(text):
    """A function of a formula's terms: by spelling, the values of each, which have a `number` and a dict of `keys`."""
    parser = Parser(text.partition(", only ")[0])
    evaluate = parser.choice()
    parser.expect("end")
    return evaluate


def applied(function, *operands):
    return lambda terms: function(*[operand(terms) for operand in operands])


def the_value(spelling, terms):
    values = terms.get(spelling, ())
    if len(values) > 1:
        raise Ambiguous(f"{spelling} has {len(values)} values")
    return values[0].number if values else ABSENT


def for_each(key, spellings, body, combine):
    """A term that lacks the key counts with each of its parts."""

    def evaluate(terms):
        own = {spelling: terms.get(spelling, ()) for spelling in spellings}
        parts = {value.keys[key] for values in own.values() for value in values} - {None}
        numbers = [
            body({spelling: [v for v in values if v.keys[key] in (part, None)] for spelling, values in own.items()})
            for part in parts
        ]
        return combine(numbers) if numbers else ABSENT

    return evaluate


class Parser:
    """A method for each rule of the grammar, which returns a function of the terms."""

    def __init__(self, text):
        self.tokens = deque([*TOKEN.findall(text), "end"])
        self.spellings = []

    def take(self, *wanted):
        return self.tokens.popleft() if self.tokens[0] in wanted else None

    def expect(self, *wanted):
        if not (token := self.take(*wanted)):
            raise Unreadable(f"expected {' or '.join(wanted)} at '{self.tokens[0]}'")
        return token

    def chain(self, operand, operators):
        found = operand()
        while token := self.take(*operators):
            found = applied(operators[token], found, operand())
        return found

    def choice(self):
        found = self.clamped()
        if self.take("if"):
            found = applied(lambda number, holds: number if holds else PASSED_OVER, found, self.either())
        if self.take(", else"):
            found = applied(lambda a, b: b if a is ABSENT or a is PASSED_OVER else a, found, self.choice())
        return found

    def either(self):
        return self.chain(lambda: self.chain(self.test, {"and": operator.and_}), {", or": operator.or_})

    def test(self):
        left = self.sum()
        if self.take("is loaded"):
            return applied(lambda number: number is not ABSENT, left)
        holds = TESTS[self.expect(*TESTS)]
        return applied(lambda a, b: holds(a.value, b.value), left, self.sum())

    def clamped(self):
        found = self.sum()
        if self.take("rounded to cents"):
            return applied(in_cents, found)
        if not self.take("clamped to"):
            return found
        low, _, high = self.factor(), self.expect(".."), self.factor()
        if self.take("of"):
            whole = self.factor()
            low, high = applied(operator.mul, low, whole), applied(operator.mul, high, whole)
        return applied(FUNCTIONS["min"], applied(FUNCTIONS["max"], found, low), high)

    def sum(self):
        return self.chain(self.product, {"+": operator.add, "-": operator.sub})

    def product(self):
        return self.chain(self.factor, {"*": operator.mul, "/": operator.truediv})

    def factor(self):
        if self.take("-"):
            return applied(operator.neg, self.factor())
        if re.fullmatch(NUMBER, self.tokens[0]):
            number = Number(Fraction(self.tokens.popleft()))
            return lambda terms: number
        if re.fullmatch(TERM, self.tokens[0]):
            self.spellings.append(spelling := self.tokens.popleft())
            return lambda terms: the_value(spelling, terms)
        if re.fullmatch(OVER, self.tokens[0]):
            return self.over(self.tokens.popleft())
        function = self.take(*FUNCTIONS)
        self.expect("(")
        arguments = [self.choice()]
        while function and self.take(","):
            arguments.append(self.choice())
        self.expect(")")
        return applied(FUNCTIONS[function], *arguments) if function else arguments[0]

    def over(self, token):
        first = len(self.spellings)
        body = self.chain(self.factor, {"*": operator.mul})
        combine = (lambda n: extreme(max, n)) if token.startswith("max") else (lambda n: reduce(operator.add, n))
        for key in re.findall(r"services|(?<![a-z])[qrzmi]\b", token) or ["all"]:
            body = for_each(key, set(self.spellings[first:]), body, combine)
        return body
