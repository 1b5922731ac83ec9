// Takes whole right angles off an angle of any size, without losing what is left.
import { type FloatArithmetic, single } from '../arithmetic/index.js';
import { bits, convert, f64, joinLowHalves, rotate, type Vector, variable, when } from '../language.js';
import { type Exact, ONE, PI, pieces, quotient } from './constants.js';
import type { ReducedAngle } from './cos-sin.js';
import { formatOf } from './float-format.js';

export type AngleUnit = 'radians' | 'degrees';

const TURNS: Record<AngleUnit, Exact> = { radians: 2n * PI, degrees: 360n * ONE };

/** A piece this short has an exact product with a single, and with either half of a double. */
const PIECE_BITS = 26;

/** Moving this power of two from the angle to the pieces keeps the smallest pieces from underflowing. */
const PIECE_SCALE = 256;

const lessNearest = (value: Vector) => f64.sub(value, f64.nearest(value));

/** The Payne-Hanek method, in doubles: the sum of each exact partial product's fraction of a turn. */
function withinHalfTurn(parts: Vector[], exponentLimit: number, unit: AngleUnit): Vector {
  const { add, mul, constant } = f64;
  const widths = new Array(Math.ceil((exponentLimit + 60) / PIECE_BITS)).fill(PIECE_BITS);
  const scaledParts = parts.map((part) => mul(part, constant(2 ** -PIECE_SCALE)));
  let turns = constant(0);
  for (const piece of pieces(quotient(ONE, TURNS[unit]), widths, PIECE_SCALE).reverse()) {
    const factor = constant(piece);
    for (const part of scaledParts) turns = lessNearest(add(turns, lessNearest(mul(part, factor))));
  }
  // So many degrees are a whole number, and rounding makes what is left of them exact.
  return unit === 'degrees' ? f64.nearest(mul(turns, constant(360))) : mul(turns, constant(2 * Math.PI));
}

function reduceHuge(numbers: FloatArithmetic, angle: Vector, unit: AngleUnit): Vector {
  const exponentLimit = formatOf(numbers).bias + 1;
  if (numbers !== single) {
    const upper = bits.and(angle, formatOf(numbers).integers.constant(-(2 ** 27)));
    return withinHalfTurn([f64.sub(angle, upper), upper], exponentLimit, unit);
  }
  const [low, high] = [angle, rotate(angle, angle.lanes / 2)].map((half) =>
    convert(withinHalfTurn([convert(half, 'f64')], exponentLimit, unit), 'f32'),
  );
  return joinLowHalves(low, high);
}

/** The same direction, as an angle that `reduceModerate` can take. Only a vector with a huge angle pays for it. */
export function moderateAngle(numbers: FloatArithmetic, angle: Vector, unit: AngleUnit): Vector {
  const { significandBits } = formatOf(numbers);
  const limit = 2 ** (unit === 'degrees' ? significandBits - 1 : significandBits >> 1);
  const huge = numbers.less(numbers.constant(limit), numbers.abs(angle));
  const result = variable(angle);
  when(bits.anySet(huge), () => result.set(bits.select(huge, reduceHuge(numbers, angle, unit), angle)));
  return result.get();
}

/** The Cody-Waite method: the right angle is taken off in pieces whose multiples are exact. */
export function reduceModerate(numbers: FloatArithmetic, angle: Vector, unit: AngleUnit): ReducedAngle {
  const { sub, mul, constant } = numbers;
  const { significandBits } = formatOf(numbers);
  const short = significandBits - (significandBits >> 1);
  const rightAngle = unit === 'degrees' ? [90] : pieces(PI / 2n, [short, short, significandBits]);
  const quarters = numbers.nearest(mul(angle, constant(unit === 'degrees' ? 1 / 90 : 2 / Math.PI)));
  const rest = rightAngle.reduce((left, piece) => sub(left, mul(quarters, constant(piece))), angle);
  return { quarters, rest: unit === 'degrees' ? mul(rest, constant(Math.PI / 180)) : rest };
}
