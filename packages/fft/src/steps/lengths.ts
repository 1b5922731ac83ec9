/** The length from `least` up, with no prime factor above 7, whose size, times a penalty for each odd factor, is smallest. */
export function bestSmoothLength(least: number, penalty: number): number {
  let best = 0;
  let lowestCost = Number.POSITIVE_INFINITY;
  for (let sevens = 1, cost7 = 1; sevens < 2 * least; sevens *= 7, cost7 *= penalty ** 3) {
    for (let fives = sevens, cost5 = cost7; fives < 2 * least; fives *= 5, cost5 *= penalty ** 2) {
      for (let odd = fives, cost = cost5; odd < 2 * least; odd *= 3, cost *= penalty) {
        let length = odd;
        while (length < least) length *= 2;
        if (length * cost < lowestCost) [best, lowestCost] = [length, length * cost];
      }
    }
  }
  return best;
}
