// Descriptive statistics.

export function sum(values: readonly number[]): number {
  return values.reduce((total, value) => total + value, 0);
}

export function mean(values: readonly number[]): number {
  return sum(values) / values.length;
}

/** The k of the nearest c·nᵏ, by least squares on the logarithms. */
export function exponent(points: readonly (readonly [size: number, time: number])[]): number {
  const [xs, ys] = [0, 1].map((axis) => {
    const logarithms = points.map((point) => Math.log(point[axis]));
    return logarithms.map((value) => value - mean(logarithms));
  });
  return sum(xs.map((x, i) => x * ys[i])) / sum(xs.map((x) => x * x));
}
