// Bayesian linear regression with coefficients that all districts share and some that each has alone.
// All variances are in units of the noise variance. docs/projection-model.md has the formulas.

/** The district's own features first, then the shared ones. */
export type Features = ArrayLike<number>;

/** Prior variances of the coefficients. */
export interface Priors {
  shared: readonly number[];
  local(district: number): readonly number[];
}

export interface Prediction {
  mean: number;
  /** On independent standard normals that all districts share. */
  loadings: Float64Array;
  /** The variance from the district's own coefficients. */
  local: number;
}

export class Regression {
  observations = 0;
  /** Each district's weighted sums of products of features and response: a lower triangle, in a square. */
  readonly sums = new Map<number, Float64Array>();
  readonly size: number;

  constructor(
    readonly locals: number,
    readonly shared: number,
  ) {
    this.size = locals + shared + 1;
  }

  observe(district: number, features: Features, response: number, weight: number): void {
    const { size } = this;
    const sums = this.sums.get(district) ?? new Float64Array(size * size);
    this.sums.set(district, sums);
    const last = (size - 1) * size;
    for (let row = 0; row < size - 1; row++) {
      const weighted = weight * features[row]!;
      for (let column = 0; column <= row; column++)
        sums[row * size + column]! += weighted * features[column]!;
      sums[last + row]! += weighted * response;
    }
    sums[last + size - 1]! += weight * response * response;
    this.observations++;
  }
}

/** A Cholesky factorisation that takes out each district's coefficients first, so it is linear in the districts. */
export class Posterior {
  /** Of the observations' covariance, up to a constant. */
  logDeterminant = 0;
  /** The sum of squares that neither coefficients nor priors explain. */
  readonly squares: number;
  private readonly factors = new Map<number, Float64Array>();
  private readonly pooled: Float64Array;

  constructor(
    private readonly regression: Regression,
    private readonly priors: Priors,
  ) {
    const { size, locals, sums } = regression;
    const pooled = new Float64Array(size * size);
    // Most posteriors only give their evidence, so the districts' factors are not kept here.
    const factor = new Float64Array(size * size);
    for (const [district, own] of sums) {
      factor.set(own);
      this.logDeterminant += eliminate(factor, size, 0, priors.local(district));
      for (let row = locals; row < size; row++)
        for (let cell = row * size + locals; cell <= row * size + row; cell++) pooled[cell]! += factor[cell]!;
    }
    this.logDeterminant += eliminate(pooled, size, locals, priors.shared);
    this.pooled = pooled;
    this.squares = Math.max(0, pooled.at(-1)!);
  }

  predict(district: number, features: Features): Prediction {
    const { size, locals } = this.regression;
    const vector = new Float64Array(size);
    vector.set(features);
    const factor = this.factorOf(district);
    if (factor) this.substitute(factor, vector, 0, locals);
    else
      for (const [index, prior] of this.priors.local(district).entries()) vector[index]! *= Math.sqrt(prior);
    this.substitute(this.pooled, vector, locals, size - 1);
    let local = 0;
    for (let index = 0; index < locals; index++) local += vector[index]! ** 2;
    return { mean: -vector[size - 1]!, loadings: vector.subarray(locals, size - 1), local };
  }

  private factorOf(district: number): Float64Array | undefined {
    const { size, sums } = this.regression;
    if (sums.has(district) && !this.factors.has(district)) {
      const factor = sums.get(district)!.slice();
      eliminate(factor, size, 0, this.priors.local(district));
      this.factors.set(district, factor);
    }
    return this.factors.get(district);
  }

  private substitute(factor: Float64Array, vector: Float64Array, first: number, end: number): void {
    const { size } = this.regression;
    for (let pivot = first; pivot < end; pivot++) {
      const solved = vector[pivot]! / factor[pivot * size + pivot]!;
      vector[pivot] = solved;
      for (let row = pivot + 1; row < size; row++) vector[row]! -= factor[row * size + pivot]! * solved;
    }
  }
}

/** Takes out the coefficients from `first` on, and gives what they add to the logarithm of the determinant. */
function eliminate(matrix: Float64Array, size: number, first: number, variances: readonly number[]): number {
  let logarithm = 0;
  for (let pivot = first; pivot < first + variances.length; pivot++) {
    const variance = variances[pivot - first]!;
    const precision = Math.max(0, matrix[pivot * size + pivot]!) + 1 / variance;
    logarithm += Math.log(precision * variance);
    const root = Math.sqrt(precision);
    matrix[pivot * size + pivot] = root;
    for (let row = pivot + 1; row < size; row++) {
      const ratio = matrix[row * size + pivot]! / root;
      matrix[row * size + pivot] = ratio;
      // Without a previous election, most features are zero.
      if (ratio === 0) continue;
      for (let column = pivot + 1; column <= row; column++)
        matrix[row * size + column]! -= ratio * matrix[column * size + pivot]!;
    }
  }
  return logarithm;
}
