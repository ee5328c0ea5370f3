// Algorithms W and M with substitutions, as Lee and Yi's "Proofs about a folklore let-polymorphic type inference
// algorithm" states them. Each gives the term at which it fails, or null. They share no code with the solvers.

const fn = (a, b) => ["fn", a, b];
const mono = (type) => ({ quantified: [], type });
const INITIAL = {
  neg: mono(fn(["bool"], ["bool"])),
  inc: mono(fn(["int"], ["int"])),
  first: { quantified: [0, 1], type: fn(["pair", 0, 1], 0) },
  same: { quantified: [0], type: fn(0, fn(0, 0)) },
  1: mono(["int"]),
  True: mono(["bool"]),
};

/** A type is a number, which is a variable, or a constructor followed by its arguments. */
class State {
  next = 2;
  substitution = new Map();

  fresh = () => this.next++;
  map = (type, f) =>
    typeof type === "number" ? f(type) : [type[0], ...type.slice(1).map((part) => this.map(part, f))];
  apply = (type) => this.map(type, (v) => (this.substitution.has(v) ? this.apply(this.substitution.get(v)) : v));
  free = (type) => [this.apply(type)].flat(Infinity).filter((part) => typeof part === "number");

  unify(left, right, term) {
    const [a, b] = [this.apply(left), this.apply(right)];
    if (a === b) return;
    if (typeof a === "number" && !this.free(b).includes(a)) this.substitution.set(a, b);
    else if (typeof a !== "number" && typeof b === "number") this.unify(b, a, term);
    else if (typeof a === "number" || a[0] !== b[0]) throw term;
    else for (let i = 1; i < a.length; i++) this.unify(a[i], b[i], term);
  }

  instantiate({ quantified, type }) {
    const copies = new Map(quantified.map((v) => [v, this.fresh()]));
    return this.map(type, (v) => copies.get(v) ?? v);
  }

  generalise(environment, type) {
    const outer = Object.values(environment).flatMap((s) => this.free(s.type).filter((v) => !s.quantified.includes(v)));
    return { quantified: this.free(type).filter((v) => !outer.includes(v)), type: this.apply(type) };
  }
}

function failure(run) {
  try {
    run(new State());
    return null;
  } catch (term) {
    if (term instanceof Error) throw term;
    return term;
  }
}

export const algorithmW = (whole) =>
  failure((s) => {
    const W = (env, term) => {
      const { kind, name, parts } = term;
      if (kind === "name") return s.instantiate(env[name]);
      if (kind === "let") return W({ ...env, [name]: s.generalise(env, W(env, parts[0])) }, parts[1]);
      const beta = s.fresh();
      if (kind === "lam") return fn(beta, W({ ...env, [name]: mono(beta) }, parts[0]));
      const [a, b, c] = parts.map((part) => W(env, part));
      if (kind === "pair") return ["pair", a, b];
      if (kind === "app") s.unify(a, fn(b, beta), term);
      else s.unify(["if", a, b, c], ["if", ["bool"], beta, beta], term);
      return beta;
    };
    W(INITIAL, whole);
  });

export const algorithmM = (whole) =>
  failure((s) => {
    const M = (env, term, rho) => {
      const { kind, name, parts } = term;
      const [a, b] = [s.fresh(), s.fresh()];
      if (kind === "name") return s.unify(rho, s.instantiate(env[name]), term);
      if (kind === "let") {
        M(env, parts[0], a);
        return M({ ...env, [name]: s.generalise(env, a) }, parts[1], rho);
      }
      if (kind === "lam" || kind === "pair") s.unify(rho, kind === "lam" ? fn(a, b) : ["pair", a, b], term);
      const expected = { lam: [b], pair: [a, b], app: [fn(a, rho), a], if: [["bool"], rho, rho] }[kind];
      for (const [i, part] of parts.entries()) M(kind === "lam" ? { ...env, [name]: mono(a) } : env, part, expected[i]);
    };
    M(INITIAL, whole, s.fresh());
  });
